import type { Change } from "@wardroom/schema/plan/change";
import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import { checkEntry } from "./check-entry.ts";
import { SocketRefusal } from "./frames.ts";
import { type Run, readRuns, writeRuns } from "./runs.ts";
import type { StoredPlan } from "./stored-plan.ts";

/** Each reload of an offline page is another Yjs client. The limit keeps ordering an update's runs quick. */
const MOST_CLIENTS_IN_UPDATE = 200;

export interface Writer {
  id: string;
  /** Why this person may not add to the plan just now. */
  barred: "paused" | "forbidden" | null;
  /** Whether someone else is known to be using this Yjs client id, though they have not written with it yet. */
  isTaken(client: number): boolean;
}

/** Checked updates that will be stored as one row. The document itself is not touched until they are. */
export class Batch {
  private readonly runs = new Map<number, Run[]>();
  readonly changes = new Map<string, Change>();
  private bytes = 0;

  constructor(private readonly plan: StoredPlan) {}

  /**
   * Takes the whole update or none of it. False means that it builds on entries that have not arrived; anything
   * that could never be accepted throws a SocketRefusal.
   */
  add(update: Uint8Array, writer: Writer): boolean {
    const runs = readRuns(update, (client) => this.clockOf(client));
    if (runs.length === 0) return true;
    if (writer.barred) throw new SocketRefusal(writer.barred);

    const changes = runs.flatMap((run) => run.changes);
    const entries = this.plan.state.changes.length + this.changes.size + changes.length;
    if (entries > SOCKET_LIMITS.entriesInPlan || this.plan.bytes + this.bytes > SOCKET_LIMITS.planBytes) {
      throw new SocketRefusal("planFull");
    }
    for (const change of changes) checkEntry(change, writer.id, this.plan);

    const byClient = new Map<number, Run[]>();
    for (const run of runs) keep(byClient, run);
    if (byClient.size > MOST_CLIENTS_IN_UPDATE) throw new SocketRefusal("tooLarge");
    for (const client of byClient.keys()) this.checkOwner(client, writer);
    if (!this.fitsOn(byClient)) return false;
    this.checkIds(changes, writer.id);

    for (const run of runs) keep(this.runs, run);
    for (const change of changes) this.changes.set(change.id, change);
    this.bytes += update.length;
    return true;
  }

  /** Null when nothing was new. */
  toUpdate(): Uint8Array | null {
    return this.runs.size > 0 ? writeRuns(this.runs) : null;
  }

  private clockOf(client: number): number {
    const last = this.runs.get(client)?.at(-1);
    return last ? last.clock + last.changes.length : this.plan.clockOf(client);
  }

  /** A Yjs client id belongs to the first person who writes with it. */
  private checkOwner(client: number, writer: Writer): void {
    const first = this.plan.firstEntryOf(client) ?? this.runs.get(client)?.[0].changes[0];
    if (first ? first.by !== writer.id || first.cause : writer.isTaken(client)) throw new SocketRefusal("forbidden");
  }

  /** Whether Yjs could place every run at once. It would hold back, unseen, one whose origin it lacks. */
  private fitsOn(byClient: Map<number, Run[]>): boolean {
    const queues = new Map(
      [...byClient].map(([client, runs]) => [client, { runs, next: 0, clock: this.clockOf(client) }]),
    );
    const isPlaced = (origin: Run["origin"]) =>
      !origin || origin.clock < (queues.get(origin.client)?.clock ?? this.clockOf(origin.client));
    for (let advanced = true; advanced; ) {
      advanced = false;
      for (const queue of queues.values()) {
        while (queue.runs[queue.next]?.clock === queue.clock && isPlaced(queue.runs[queue.next].origin)) {
          queue.clock += queue.runs[queue.next++].changes.length;
          advanced = true;
        }
      }
    }
    return [...queues.values()].every(({ runs, next }) => next === runs.length);
  }

  /** Ids are unique, and an undo cancels only the sender's own earlier work. */
  private checkIds(changes: Change[], sender: string): void {
    const earlier = (id: string) => this.changes.get(id) ?? this.plan.state.find(id);
    const added = new Map(changes.map((change) => [change.id, change]));
    if (added.size < changes.length || changes.some(({ id }) => earlier(id))) throw new SocketRefusal("malformed");
    const undos = changes.filter((change) => change.kind === "undo");
    for (const id of undos.flatMap((undo) => undo.cancels)) {
      const target = added.get(id) ?? earlier(id);
      if (target?.by !== sender || target.cause) throw new SocketRefusal("forbidden");
    }
    if (cancelInCircle(undos)) throw new SocketRefusal("malformed");
  }
}

function keep(byClient: Map<number, Run[]>, run: Run): void {
  const runs = byClient.get(run.client);
  if (runs) runs.push(run);
  else byClient.set(run.client, [run]);
}

/** Undos that cancel one another have no outcome. Peels off those that nothing left cancels, until none remain. */
function cancelInCircle(undos: Extract<Change, { kind: "undo" }>[]): boolean {
  const left = new Map(undos.map((undo) => [undo.id, { undo, cancellers: 0 }]));
  const targetsOf = (ids: string[]) => ids.flatMap((id) => left.get(id) ?? []);
  for (const { cancels } of undos) for (const target of targetsOf(cancels)) target.cancellers++;
  const peeled = [...left.values()].filter(({ cancellers }) => cancellers === 0);
  for (const { undo } of peeled) {
    for (const target of targetsOf(undo.cancels)) if (--target.cancellers === 0) peeled.push(target);
  }
  return peeled.length < undos.length;
}
