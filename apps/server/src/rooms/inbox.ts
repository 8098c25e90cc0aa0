import { stampEdits } from "@wardroom/schema/plan/document";
import type { CloseReason } from "@wardroom/schema/plan/socket";
import { Batch, type Writer } from "./batch.ts";
import type { Connection } from "./connection.ts";
import { SocketRefusal } from "./frames.ts";
import type { PlanKeeper } from "./plan-keeper.ts";
import type { RoomContext } from "./room-context.ts";
import type { Roster } from "./roster.ts";
import type { StoredPlan } from "./stored-plan.ts";

/** After this long without an answer from the database, people are told that their work is not saved. */
const STORE_PATIENCE_MS = 10_000;

interface Arrival {
  from: Connection;
  update: Uint8Array;
  /** An answer to our question holds all that the client has and we lack. */
  isAnswer: boolean;
  at: number;
}

type Verdict = "taken" | "early" | CloseReason;

/** Clients' updates on their way to the database. Each is stored, asked for again, or refused with a reason. */
export class Inbox {
  private waiting: Arrival[] = [];
  private storing: Arrival[] = [];

  constructor(
    private readonly keeper: PlanKeeper,
    private readonly roster: Roster,
    private readonly context: RoomContext,
  ) {}

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  add(from: Connection, update: Uint8Array, isAnswer: boolean): void {
    this.waiting.push({ from, update, isAnswer, at: performance.now() });
  }

  async store(): Promise<void> {
    const arrivals = this.waiting.filter(({ from }) => !from.refused);
    this.waiting = [];
    if (arrivals.length === 0) return;
    this.storing = arrivals;
    const { metrics, log } = this.context;
    const stopTimer = metrics.storeSeconds.startTimer();
    try {
      let checked: ReturnType<Inbox["check"]> | undefined;
      await this.keeper.append((plan) => {
        checked = this.check(plan, arrivals);
        return checked;
      });
      if (checked) await this.settle(arrivals, checked);
      if (checked?.update) stopTimer();
    } catch (err) {
      log.error({ err }, "could not store edits");
      for (const { from } of arrivals) from.close("storageDown");
    } finally {
      this.storing = [];
    }
  }

  /** A database that hangs must not look like one that is merely slow, nor let updates pile up. */
  giveUpOnLate(now: number): void {
    const late = [...this.storing, ...this.waiting].filter(({ at }) => now - at > STORE_PATIENCE_MS);
    for (const { from } of late) from.close("storageDown");
    if (late.length > 0) this.waiting = this.waiting.filter(({ from }) => !from.refused);
  }

  private check(plan: StoredPlan, arrivals: Arrival[]) {
    const batch = new Batch(plan);
    const refusals = new Map<Connection, CloseReason>();
    const verdicts = arrivals.map(({ from, update, isAnswer }): Verdict => {
      const verdict = refusals.get(from) ?? judge(batch, update, this.writerOf(from));
      if (verdict === "taken" || (verdict === "early" && !isAnswer)) return verdict;
      const reason = verdict === "early" ? "malformed" : verdict;
      refusals.set(from, reason);
      return reason;
    });
    // What looks wrong may only build on something that another server has just stored.
    return { plan, batch, verdicts, update: batch.toUpdate(), sure: verdicts.every((verdict) => verdict === "taken") };
  }

  private async settle(arrivals: Arrival[], { plan, batch, verdicts }: ReturnType<Inbox["check"]>): Promise<void> {
    arrivals.forEach(({ from, isAnswer, at }, index) => {
      const verdict = verdicts[index];
      if (verdict === "early") {
        // The client's answer will hold this update again, with whatever it builds on.
        if (!from.syncing) from.send(plan.askFrame());
        from.syncing = { stalledSince: from.syncing?.stalledSince ?? at };
      } else if (verdict !== "taken") from.close(verdict);
      else if (isAnswer) from.syncing = null;
    });
    this.context.metrics.changes.inc(batch.changes.size);
    const undo = [...batch.changes.values()].find(({ kind }) => kind === "undo");
    if (undo) await this.clearDroppedDistricts(plan, undo.by);
  }

  /** An undo can uncover a stroke from when the plan had more districts. */
  private async clearDroppedDistricts(plan: StoredPlan, by: string): Promise<void> {
    const isDropped = (district: number) => district > plan.districts;
    if (!plan.state.assignment.some(isDropped)) return;
    await this.keeper.write(async ({ assignment }) => {
      const units = [...assignment.keys()].filter((unit) => isDropped(assignment[unit]));
      const edits = [{ kind: "unlock", units } as const, { kind: "assign", district: 0, units } as const];
      return { changes: stampEdits(edits, { by, cause: { kind: "revert" } }), result: undefined };
    });
  }

  private writerOf({ standing }: Connection): Writer {
    const id = standing?.person?.id ?? "";
    return {
      id,
      barred: standing?.mayEdit ? null : standing?.paused ? "paused" : "forbidden",
      isTaken: (client) => (this.roster.personAt(client) ?? id) !== id,
    };
  }
}

function judge(batch: Batch, update: Uint8Array, writer: Writer): Verdict {
  try {
    return batch.add(update, writer) ? "taken" : "early";
  } catch (error) {
    return error instanceof SocketRefusal ? error.reason : "malformed";
  }
}
