import { message } from "@wardroom/schema/messages/message";
import { clusterProblem } from "../clusters/clusters.ts";
import { fillAsPublished, fillByEvolution } from "../ep/ep-pool.ts";
import { type Draw, fillUniformly } from "../exact/count.ts";
import { unlessTooBig } from "../exact/too-big.ts";
import { fillByRecombination } from "../recom/recom.ts";
import { noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Control, Outcome, Task } from "../search/search.ts";
import { Pool } from "./pool.ts";

type PoolTask = Omit<Extract<Task, { kind: "pool" }>, "kind"> & { kind?: "pool" };

/** A census that takes a few seconds at most. */
const QUICK_CENSUS = { sets: 5e6, districts: 1e5, bytes: 60e6 };
const QUICK_CENSUS_STEPS = 1e7;

/**
 * Up to `count` distinct valid plans, best first: fewer, with a note, if the budget ends or the method can reach no
 * more. With no method named it samples uniformly where all plans are quickly counted, and otherwise recombines; where
 * the rules are too tight for that, it evolves. A uniform pool's outcome has the `count` of all plans.
 *
 * Chunks of one pool share a seed and differ in `skip`. Uniform chunks never overlap; the others walk apart.
 */
export async function makePool(task: PoolTask, control: Control): Promise<Outcome> {
  const { problem, budget, count, skip = 0, asPublished, method = asPublished ? "ep" : undefined } = task;
  const meter = new Meter({ ...budget, seed: budget.seed ^ Math.imul(skip, 0x9e3779b1) }, control);
  const clusters = clusterProblem(problem);
  if (clusters.impossible) return noPlan(method ?? "uniform", meter, clusters.impossible);
  const pool = new Pool(clusters, meter, count);
  const draw = { seed: budget.seed, skip };
  if (method === "uniform") return uniformOutcome(pool, draw, fillUniformly(pool, draw));
  if (method === "recom") await fillByRecombination(pool);
  if (method === "ep") await (asPublished ? fillAsPublished : fillByEvolution)(pool);
  return method ? pool.outcome(method) : fillAnyhow(pool, draw);
}

function uniformOutcome(pool: Pool, { skip }: Draw, count: bigint | null): Outcome {
  const outcome = pool.outcome("uniform");
  if (count === null) return { ...outcome, failure: { proved: false, reason: message("exact.countUnfinished") } };
  const counted = { ...outcome, count: String(count) };
  if (pool.size === pool.wanted || count > skip + pool.size) return counted;
  const reason = count === 0n ? message("method.noneExists") : message("pool.allThereAre", { count: Number(count) });
  return pool.size > 0 ? { ...counted, note: reason } : { ...counted, failure: { proved: true, reason } };
}

async function fillAnyhow(pool: Pool, draw: Draw): Promise<Outcome> {
  if (pool.clusters.goal.problem.maxMoved === undefined) {
    const count = quickCensus(pool, draw);
    if (count !== null) return uniformOutcome(pool, draw, count);
  }
  await fillByRecombination(pool, { restart: false });
  const recombined = pool.size;
  if (recombined > 0 && !pool.done()) await fillByEvolution(pool);
  return pool.outcome(pool.size > recombined ? "ep" : "recom");
}

function quickCensus(pool: Pool, draw: Draw): bigint | null {
  // Its own meter keeps a census that fails from using up the steps, or most of the time, of the next method.
  const meter = pool.meter.stage(1 / 3, QUICK_CENSUS_STEPS);
  return unlessTooBig(() => fillUniformly(pool, draw, QUICK_CENSUS, meter));
}
