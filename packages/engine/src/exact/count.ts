import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { type Clusters, clusterProblem } from "../clusters/clusters.ts";
import type { Pool } from "../pool/pool.ts";
import { noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import { Random } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { Census } from "./census.ts";
import { Lister, type ListLimits } from "./lister.ts";

type CensusLimits = Partial<ListLimits> & { bytes?: number };

/** The outcome has a `count` and no plans; if the budget ends first it has a `failure` instead. */
export const countPlans: Search = async (problem, budget, control) => {
  const meter = new Meter(budget, control);
  // A count has no use for the objective, so it takes one that every region can measure.
  const clusters = clusterProblem({ ...problem, objective: { spread: 1 } });
  const count = clusters.impossible ? 0n : takeCensus(clusters, meter)?.count;
  const { failure, ...outcome } = noPlan("exact", meter, clusters.impossible ?? message("method.noneExists"));
  if (count === undefined) return { ...outcome, failure: { proved: false, reason: message("exact.countUnfinished") } };
  return { ...outcome, count: String(count), ...(count === 0n && { failure }) };
};

function takeCensus(clusters: Clusters, meter: Meter, limits: CensusLimits = {}) {
  // Who moves depends on how districts are numbered, which a census does not follow.
  if (clusters.goal.problem.maxMoved !== undefined) throw new InputError("exact.cannotCapMoved");
  const list = new Lister(clusters, limits).list(meter);
  const census = list && new Census(list, limits.bytes);
  const count = census?.count(meter) ?? null;
  return census && count !== null ? { census, count } : null;
}

/** A place in the order in which a seed draws all plans. */
export interface Draw {
  seed: number;
  skip: number;
}

/** Draws plans without replacement, each as likely as any other. Returns how many exist, or null if out of budget. */
export function fillUniformly(pool: Pool, { seed, skip }: Draw, limits?: CensusLimits, censusMeter = pool.meter) {
  const counted = takeCensus(pool.clusters, censusMeter, limits);
  if (!counted) return null;
  const { census, count } = counted;
  const random = new Random(seed);
  // A shuffle of all ranks, of which only the disturbed places are stored.
  const swapped = new Map<bigint, bigint>();
  for (let left = count; left > 0n && !pool.done(); left--) {
    const place = randomBelow(left, random);
    if (count - left >= skip) pool.addDistinct(census.planAt(swapped.get(place) ?? place));
    swapped.set(place, swapped.get(left - 1n) ?? left - 1n);
  }
  return count;
}

function randomBelow(limit: bigint, random: Random): bigint {
  let value = 0n;
  // With 64 bits to spare, the remainder's bias is beyond measuring.
  for (let reach = limit << 64n; reach > 0n; reach >>= 32n) value = (value << 32n) | BigInt(random.below(2 ** 32));
  return value % limit;
}
