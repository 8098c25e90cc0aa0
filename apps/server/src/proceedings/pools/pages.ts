import { setImmediate as breathe } from "node:timers/promises";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import type { Assignment } from "@wardroom/engine/region/region";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { Figures } from "@wardroom/schema/proceeding/figures";
import type { PoolScores } from "@wardroom/schema/proceeding/pool";
import { roundedFigure } from "@wardroom/schema/proceeding/pool-figures";
import { and, eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../db/database.ts";
import { Refusal } from "../../http/refusal.ts";
import type { Sitting } from "../sitting.ts";
import { poolPages } from "../tables.ts";
import { ruleFigures } from "../yardstick.ts";

export const PLANS_A_PAGE = 250;

export interface PlanScore {
  valid: boolean;
  figures: Figures;
}

/** Lets other requests in between plans, since a pool takes seconds to score. */
export async function scorePlans(sitting: Sitting, plans: Assignment[]): Promise<PlanScore[]> {
  const scores: PlanScore[] = [];
  for (const plan of plans) {
    const score = scorePlan(sitting.book, plan);
    scores.push({ valid: score.valid, figures: ruleFigures(sitting, plan, score) });
    await breathe();
  }
  return scores;
}

export function inColumns(scores: PlanScore[]): PoolScores {
  const column = (measure: string) => scores.map(({ figures }) => roundedFigure(figures[measure]));
  return {
    valid: scores.map(({ valid }) => valid),
    figures: Object.fromEntries(Object.keys(scores[0].figures).map((measure) => [measure, column(measure)])),
  };
}

export const atPage = (poolId: string, first: number) => and(eq(poolPages.poolId, poolId), eq(poolPages.first, first));

export function listPages(db: Db, poolId: string) {
  const { first, size, edition } = poolPages;
  return db.select({ first, size, edition }).from(poolPages).where(eq(poolPages.poolId, poolId)).orderBy(first);
}

/** A page's plans never change, so nothing here goes stale. */
const unpacked = new LRUCache<string, Assignment[]>({
  maxSize: 96e6,
  sizeCalculation: (plans) => plans.length * plans[0].byteLength,
  ttl: 600_000,
  updateAgeOnGet: true,
  ttlAutopurge: true,
});

export async function readPage(db: Db, poolId: string, first: number): Promise<Assignment[]> {
  const key = `${poolId} ${first}`;
  const known = unpacked.get(key);
  if (known) return known;
  await breathe();
  const [page] = await db.select({ packed: poolPages.assignments }).from(poolPages).where(atPage(poolId, first));
  if (!page) throw new Refusal(404, "pool.notFound");
  const plans = page.packed.map(unpackAssignment);
  unpacked.set(key, plans);
  return plans;
}

/** Visits a pool's plans in order, holding one page at a time. */
export async function forEachPlan(db: Db, poolId: string, visit: (plan: Assignment, number: number) => void) {
  for (const { first } of await listPages(db, poolId)) {
    for (const [offset, plan] of (await readPage(db, poolId, first)).entries()) visit(plan, first + offset);
  }
}

export async function readPlans(db: Db, poolId: string, numbers: number[]): Promise<Assignment[]> {
  const found = new Map<number, Assignment>();
  for (const { first, size } of await listPages(db, poolId)) {
    const here = numbers.filter((number) => number >= first && number < first + size);
    const plans = here.length > 0 ? await readPage(db, poolId, first) : [];
    for (const number of here) found.set(number, plans[number - first]);
  }
  return numbers.map((number) => {
    const plan = found.get(number);
    if (!plan) throw new Refusal(404, "pool.noSuchPlan", { number });
    return plan;
  });
}
