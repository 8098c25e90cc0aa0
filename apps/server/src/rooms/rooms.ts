import type { Change } from "@wardroom/schema/plan/change";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { Db } from "../db/database.ts";

export type PlanWriter<Result> = (state: PlanState, tx: Db) => Promise<{ changes: Change[]; result: Result }>;

/** The live plans, as the rest of the server sees them. */
export interface Rooms {
  /**
   * The plan with all that any server has stored. It is the room's own state and moves on: do not change it, and
   * copy what must outlast an `await`. Not for use inside a transaction.
   */
  read(planId: string): Promise<PlanState>;
  /**
   * Appends the server's own entries. No other write to the plan, on any server, comes between `state` and them, and
   * they commit together with the rows written through `tx`. Not for use inside a transaction.
   */
  write<Result>(planId: string, writer: PlanWriter<Result>): Promise<Result>;
  /** Gives a plan its first entries, in the transaction that creates it. */
  seed(tx: Db, planId: string, changes: Change[]): Promise<void>;
  /** Tells the plan's open pages, on every server, to fetch again the routes that contain `topic`. */
  announce(planId: string, topic: string): void;
  /** Access or names changed, for one plan or for all: open sockets follow. Call it after the commit. */
  recheck(planId?: string): Promise<void>;
  /** The same, for only the plans that this person has open: after a rename, a sign-out or a block. */
  recheckPerson(personId: string): Promise<void>;
}
