import { and, eq, gt, inArray, sql } from "drizzle-orm";
import * as Y from "yjs";
import { type Db, rowsOf } from "../db/database.ts";
import { plans } from "../plans/tables.ts";
import { planHeads, planUpdates } from "./tables.ts";

/** A plan's head and rules with its updates after `seq`, all as of one moment. Undefined if there is no such plan. */
export async function readSince(db: Db, planId: string, seq: number) {
  const rows = await db
    .select({
      regionId: plans.regionId,
      districts: sql<number>`(${plans.rules}->>'districts')::int`,
      head: planHeads.seq,
      update: planUpdates.data,
    })
    .from(plans)
    .leftJoin(planHeads, eq(planHeads.planId, plans.id))
    .leftJoin(planUpdates, and(eq(planUpdates.planId, plans.id), gt(planUpdates.seq, seq)))
    .where(eq(plans.id, planId))
    .orderBy(planUpdates.seq);
  if (rows.length === 0) return undefined;
  const [{ regionId, districts, head }] = rows;
  return { regionId, districts, head: head ?? 0, updates: rows.flatMap(({ update }) => update ?? []) };
}

export type LogTail = NonNullable<Awaited<ReturnType<typeof readSince>>>;

/** Stores the update that follows `seq`, in one statement. False if another writer has been there since. */
export async function appendAfter(db: Db, planId: string, seq: number, update: Uint8Array): Promise<boolean> {
  const stored = await rowsOf(
    db,
    sql`with head as (update plan_heads set seq = seq + 1 where plan_id = ${planId} and seq = ${seq} returning plan_id, seq)
        insert into plan_updates (plan_id, seq, data)
        select plan_id, seq, ${sql.param(update, planUpdates.data)}::bytea from head returning seq`,
  );
  return stored.length > 0;
}

/** Keeps every other writer out of the plan until the transaction ends. */
export async function holdHead(tx: Db, planId: string): Promise<void> {
  await tx.execute(
    sql`insert into plan_heads (plan_id, seq) select id, 0 from plans where id = ${planId}
        on conflict (plan_id) do update set seq = plan_heads.seq`,
  );
}

/** Moves the head on with no update, so that other servers read the plan's rules again before they write. */
export async function advanceHead(tx: Db, planId: string): Promise<void> {
  await tx
    .update(planHeads)
    .set({ seq: sql`${planHeads.seq} + 1` })
    .where(eq(planHeads.planId, planId));
}

export function readHeads(db: Db, planIds: string[]) {
  return db.select().from(planHeads).where(inArray(planHeads.planId, planIds));
}

/** Replaces the small rows since the last merged one with a single row. Readers at any point of them still catch up. */
export async function mergeRows(db: Db, planId: string): Promise<void> {
  await db.transaction(async (tx) => {
    await holdHead(tx, planId);
    const rows = await tx
      .delete(planUpdates)
      .where(and(eq(planUpdates.planId, planId), eq(planUpdates.merged, false)))
      .returning({ seq: planUpdates.seq, data: planUpdates.data });
    if (rows.length === 0) return;
    const seq = rows.reduce((last, row) => Math.max(last, row.seq), 0);
    await tx
      .insert(planUpdates)
      .values({ planId, seq, merged: true, data: Y.mergeUpdates(rows.map((row) => row.data)) });
  });
}
