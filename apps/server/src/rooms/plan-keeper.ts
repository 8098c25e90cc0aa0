import type { Change } from "@wardroom/schema/plan/change";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { advanceHead, appendAfter, holdHead, mergeRows, readSince } from "./plan-log.ts";
import type { RoomContext } from "./room-context.ts";
import type { PlanWriter } from "./rooms.ts";
import { StoredPlan } from "./stored-plan.ts";

/** Whichever comes first. The bytes are a second of a full room, which would feel a larger merge. */
const MERGE_AFTER = { rows: 128, bytes: 48 * 1024 };

interface Audience {
  /** These updates are committed, here or on another server. */
  show(updates: Uint8Array[]): void;
  /** The plan is gone, or the database has lost what was shown: every copy must be compared again. */
  dismiss(): void;
}

/** Keeps one plan in memory in step with its log. Its methods must be called one at a time. */
export class PlanKeeper {
  plan?: StoredPlan;
  /** A write whose answer was lost may have been committed all the same. */
  private inDoubt = false;
  private unmerged = { rows: 0, bytes: 0 };

  constructor(
    private readonly planId: string,
    private readonly context: RoomContext,
    private readonly audience: Audience,
  ) {}

  /** The plan with all that any server has stored. */
  async current(): Promise<StoredPlan> {
    const { db, shared, regions } = this.context;
    if (this.plan) return shared || this.inDoubt ? this.catchUp(db, this.plan) : this.plan;
    const log = await readSince(db, this.planId, 0);
    if (!log) throw new Refusal(404, "socket.noAccess");
    const { region } = await regions.get(log.regionId);
    this.plan = new StoredPlan(region.ids.length, log);
    this.unmerged.rows = log.updates.length;
    return this.plan;
  }

  /**
   * Stores what `check` makes of the plan. The first try is one statement that counts on no other server having
   * written; if one has, or `check` is not `sure`, it is asked again with the plan held and up to date.
   */
  async append(check: (plan: StoredPlan) => { update: Uint8Array | null; sure: boolean }): Promise<void> {
    const plan = this.plan ?? (await this.current());
    const { update, sure } = check(plan);
    if (sure || !this.context.shared) {
      if (!update) return;
      if (await this.doubting(appendAfter(this.context.db, this.planId, plan.seq, update)))
        return this.committed(plan, update);
    }
    await this.holding(async (held) => ({ update: check(held).update, districts: held.districts }));
  }

  async write<Result>(writer: PlanWriter<Result>): Promise<Result> {
    const { result } = await this.holding(async (plan, tx) => {
      const { changes, result } = await writer(plan.state, tx);
      this.context.metrics.changes.inc(changes.length);
      const rules = await readSince(tx, this.planId, plan.seq);
      return { result, update: appending(plan, changes), districts: rules?.districts ?? plan.districts };
    });
    return result;
  }

  async tidy(): Promise<void> {
    if (this.unmerged.rows < MERGE_AFTER.rows && this.unmerged.bytes < MERGE_AFTER.bytes) return;
    this.unmerged = { rows: 0, bytes: 0 };
    await mergeRows(this.context.db, this.planId);
  }

  private async holding<Made extends { update: Uint8Array | null; districts: number }>(
    make: (plan: StoredPlan, tx: Db) => Promise<Made>,
  ): Promise<Made> {
    const plan = this.plan ?? (await this.current());
    const made = await this.doubting(
      this.context.db.transaction(async (tx) => {
        await holdHead(tx, this.planId);
        const made = await make(await this.catchUp(tx, plan), tx);
        if (made.update) await appendAfter(tx, this.planId, plan.seq, made.update);
        else await advanceHead(tx, this.planId);
        return made;
      }),
    );
    this.committed(plan, made.update, made.districts);
    return made;
  }

  private async catchUp(db: Db, plan: StoredPlan): Promise<StoredPlan> {
    const log = await readSince(db, this.planId, plan.seq);
    if (!log || log.head < plan.seq) {
      this.plan = undefined;
      this.audience.dismiss();
      throw log ? new Refusal(503, "http.storageDown") : new Refusal(404, "socket.noAccess");
    }
    this.inDoubt = false;
    plan.advance(log);
    this.audience.show(log.updates);
    return plan;
  }

  private committed(plan: StoredPlan, update: Uint8Array | null, districts = plan.districts): void {
    const updates = update ? [update] : [];
    plan.advance({ head: plan.seq + 1, districts, updates });
    this.unmerged.rows++;
    this.unmerged.bytes += update?.length ?? 0;
    this.context.bus.publish("room.stored", { planId: this.planId, seq: plan.seq });
    this.audience.show(updates);
  }

  private async doubting<Result>(write: Promise<Result>): Promise<Result> {
    try {
      return await write;
    } catch (error) {
      this.inDoubt = true;
      throw error;
    }
  }
}

const appending = (plan: StoredPlan, changes: Change[]) => (changes.length > 0 ? plan.updateAppending(changes) : null);
