import { clusterProblem, planOf } from "../clusters/clusters.ts";
import { membersOf } from "../clusters/layout.ts";
import type { Pool } from "../pool/pool.ts";
import { Incumbent, LOSS_SLACK, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Budget, Control, Outcome, Problem } from "../search/search.ts";
import { PUBLISHED_GENERATIONS, publishedGenerations, restartedGenerations } from "./generations.ts";

/** A pool is filled evenly over this many generations, and populations live briefly, so that it has many lineages. */
const POOL_GENERATIONS = 300;
const POOL_LIFESPAN = 20;
/** A pool should be full with this much of its budget spent. */
const POOL_DUE = 0.7;

/** The best plan that the evolutionary programme meets. `makePool` gives a pool of those that it meets. */
export async function epSearch(
  problem: Problem,
  budget: Budget,
  control: Control,
  { asPublished = false } = {},
): Promise<Outcome> {
  const meter = new Meter(budget, control);
  const clusters = clusterProblem(problem);
  if (clusters.impossible) return noPlan("ep", meter, clusters.impossible);
  const incumbent = new Incumbent(clusters.goal, meter);
  let idle = 0;
  for await (const feasible of (asPublished ? publishedGenerations : restartedGenerations)(clusters, meter)) {
    const before = incumbent.loss;
    for (const { layout, loss } of feasible) {
      if (loss < incumbent.loss - LOSS_SLACK) incumbent.offer(planOf(clusters, membersOf(layout)));
    }
    idle = incumbent.loss < before ? 0 : idle + 1;
    if (idle > PUBLISHED_GENERATIONS) break;
  }
  return incumbent.outcome("ep");
}

/**
 * As published, every feasible plan goes into the pool as it is met. That fills a small pool with one plan's close
 * kin, so otherwise each generation adds its best plans only as far as the pool is behind an even pace.
 */
export async function fillByEvolution(pool: Pool, asPublished = false): Promise<void> {
  const { clusters, meter, wanted } = pool;
  const generations = asPublished
    ? publishedGenerations(clusters, meter)
    : restartedGenerations(clusters, meter, POOL_LIFESPAN);
  let generation = 0;
  let idle = 0;
  for await (const feasible of generations) {
    const due = asPublished ? wanted : wanted * Math.max(++generation / POOL_GENERATIONS, meter.fraction / POOL_DUE);
    const before = pool.size;
    for (const { layout } of feasible) {
      if (pool.size >= due || (pool.size > 0 && meter.spent())) break;
      pool.addLayout(layout);
    }
    idle = pool.size > before ? 0 : idle + 1;
    if (pool.done() || (!asPublished && idle > 2 * POOL_GENERATIONS)) return;
  }
}
