import { createHash } from "node:crypto";
import type { Assignment } from "@wardroom/engine/region/region";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { canonicalPlan, matchNumbers } from "@wardroom/engine/search/numbering";
import { Random } from "@wardroom/engine/search/random";
import type { Outcome } from "@wardroom/engine/search/search";
import { type Message, message } from "@wardroom/schema/messages/message";
import { packAssignment } from "@wardroom/schema/plan/assignment";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import type { Services } from "../../services.ts";
import { readSitting, type Sitting, whileHeld } from "../sitting.ts";
import { type PoolRow, poolChunks, poolPages, pools } from "../tables.ts";
import { planInForce } from "../yardstick.ts";
import { total } from "./find-pools.ts";
import { inColumns, PLANS_A_PAGE, type PlanScore, scorePlans } from "./pages.ts";
import { rescorePools } from "./rescore.ts";
import { type ChunkData, isOneSearch, queueChunks } from "./start-pool.ts";

export type ChunkRow = typeof poolChunks.$inferSelect;
type FoundPlan = PlanScore & { key: string; packed: string };

/** Chunks can meet the same plan. More are sent to make up for that, until this many times the pool has been asked for. */
const MOST_ASKED = 3;

export const atChunk = ({ poolId, number }: ChunkData) =>
  and(eq(poolChunks.poolId, poolId), eq(poolChunks.number, number));

const keyOf = (plan: Assignment) => createHash("sha1").update(canonicalPlan(plan)).digest("base64").slice(0, 16);

/** Districts are numbered like the plan in force, so that thumbnails side by side have like colours. */
async function prepare(sitting: Sitting, pool: PoolRow, { number }: ChunkData, found: Assignment[]) {
  const { region, pins } = compileRules(sitting.book.region, pool.rules);
  const reference = planInForce(sitting)?.assignment ?? found[0];
  // They arrive best first, which would pass for a ranking and bias a chunk that is cut short.
  const inOrder = pool.kind === "frontier" ? found : new Random(pool.seed + number).shuffle(found);
  const plans = inOrder.map((plan) => matchNumbers(region, plan, reference, pins));
  const scores = await scorePlans(sitting, plans);
  return plans.map((plan, at): FoundPlan => ({ ...scores[at], key: keyOf(plan), packed: packAssignment(plan) }));
}

/** Adds the plans that the pool lacks, and gives its size. */
async function addPages(db: Db, pool: PoolRow, found: FoundPlan[], edition: number): Promise<number> {
  const pages = await db.select({ keys: poolPages.keys }).from(poolPages).where(eq(poolPages.poolId, pool.id));
  const known = new Set(pages.flatMap(({ keys }) => keys));
  const fresh = found.filter(({ key }) => !known.has(key)).slice(0, pool.wanted - known.size);
  for (let start = 0; start < fresh.length; start += PLANS_A_PAGE) {
    const page = fresh.slice(start, start + PLANS_A_PAGE);
    await db.insert(poolPages).values({
      poolId: pool.id,
      first: known.size + start + 1,
      size: page.length,
      keys: page.map(({ key }) => key),
      assignments: page.map(({ packed }) => packed),
      edition,
      scores: inColumns(page),
    });
  }
  return known.size + fresh.length;
}

export async function storeChunk(services: Services, data: ChunkData, asked: PoolRow, outcome: Outcome): Promise<void> {
  const scoredUnder = await readSitting(services, data.proceedingId);
  const { edition } = scoredUnder.proceeding;
  const found = await prepare(scoredUnder, asked, data, outcome.plans);

  await whileHeld(services, data.proceedingId, async (sitting) => {
    const { db } = sitting;
    const [chunk] = await db
      .update(poolChunks)
      .set({ done: true, method: found.length > 0 ? outcome.method : null })
      .where(and(atChunk(data), eq(poolChunks.done, false)))
      .returning();
    if (!chunk) return;
    const [pool] = await db.select().from(pools).where(eq(pools.id, asked.id));
    const size = await addPages(db, pool, found, edition);
    if (edition !== sitting.proceeding.edition) await rescorePools(services, sitting);

    const count = outcome.count ?? pool.count;
    const chunks = await db.select().from(poolChunks).where(eq(poolChunks.poolId, pool.id));
    // Chunks end in any order: one that lies past the last plan there is says nothing of those before it.
    const isExhausted = size === pool.wanted || (count === null ? outcome.failure?.proved : count === `${size}`);
    let ended = pool.status === "running" && (isExhausted || chunks.every(({ done }) => done));
    const mayTopUp = !isOneSearch(pool) && total(chunks, ({ wanted }) => wanted) < MOST_ASKED * pool.wanted;
    if (ended && !isExhausted && mayTopUp && found.length === chunk.wanted) {
      await queueChunks(services, db, pool, chunks.length, Math.min(pool.wanted, 2 * (pool.wanted - size) + 20));
      ended = false;
    }
    const hasResult = size > 0 || (pool.kind === "count" && count !== null);
    const ending: Partial<PoolRow> = hasResult
      ? { status: "done" }
      : { status: "failed", failure: outcome.failure?.reason ?? message("pool.crashed") };
    await db
      .update(pools)
      .set({ count, proved: pool.kind === "frontier" && outcome.optimal, ...(ended && ending) })
      .where(eq(pools.id, pool.id));
  });
}

/** The plans of the chunks before it stay, and those still waiting see the status and do nothing. */
export async function failChunk({ db }: Services, { poolId }: ChunkData, failure: Message): Promise<void> {
  await db
    .update(pools)
    .set({ status: "failed", failure })
    .where(and(eq(pools.id, poolId), eq(pools.status, "running")));
}
