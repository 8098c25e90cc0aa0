import { clusterProblem } from "../clusters/clusters.ts";
import { weightOf } from "../clusters/district-loss.ts";
import { Incumbent, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Budget, Control, Outcome, Problem, Search } from "../search/search.ts";
import { givenPlan, goodPlan } from "../search/warm-start.ts";
import type { DistrictList } from "./district-list.ts";
import { Lister, type ListLimits } from "./lister.ts";
import { Prover } from "./prover.ts";
import type { Standard } from "./sieve.ts";
import { TooBig } from "./too-big.ts";

/** With more sets than this a proof may outlast the budget, so there should be a plan to show meanwhile. */
const LONG_LIST = 20_000;
/** The longer the list, the more that plan is worth: steps of annealing for each set to be listed. */
const ANNEALING_PER_SET = 0.25;
/** What the default method expects to list in each second of its budget, leaving time for the proof. */
const LISTED_EACH_SECOND: ListLimits = { sets: 3e6, districts: 2e5 };

/** The best plan, with proof if the budget allows and a bound if not. Throws TooBig where it cannot list the districts. */
export const exactSearch: Search = (problem, budget, control) => optimize(problem, new Meter(budget, control));

/** For the default method: null, at once, where exact search is unlikely to finish within the budget. */
export async function tryExact(problem: Problem, budget: Budget, control: Control): Promise<Outcome | null> {
  try {
    return await optimize(problem, new Meter(budget, control), limitsWithin(budget));
  } catch (error) {
    if (error instanceof TooBig) return null;
    throw error;
  }
}

export function limitsWithin({ seconds = Infinity, steps = Infinity }: Budget): ListLimits {
  return {
    sets: Math.min(steps, seconds * LISTED_EACH_SECOND.sets),
    districts: seconds * LISTED_EACH_SECOND.districts,
  };
}

async function optimize(problem: Problem, meter: Meter, limits?: ListLimits): Promise<Outcome> {
  const clusters = clusterProblem(problem);
  if (clusters.impossible) return noPlan("exact", meter, clusters.impossible);
  const incumbent = new Incumbent(clusters.goal, meter);
  const lister = new Lister(clusters, limits);
  const isLong = lister.expected.sets > Math.min(LONG_LIST, meter.stepsLeft / 10);
  const annealed = isLong && (await goodPlan(clusters, meter, lister.expected.sets * ANNEALING_PER_SET));
  for (const plan of [givenPlan(clusters), annealed]) if (plan) incumbent.offer(plan);
  try {
    const list = lister.list(meter);
    if (list) await proveBest(list, new Prover(list, meter), incumbent, meter);
  } catch (error) {
    if (!(error instanceof TooBig && incumbent.best)) throw error;
  }
  return incumbent.outcome("exact");
}

export async function proveBest(list: DistrictList, prover: Prover, incumbent: Incumbent, meter: Meter): Promise<void> {
  const weight = weightOf(list.clusters.goal, "spread");
  const floor = await prover.floor();
  const standard: Standard = {
    limitAt: (spread) => incumbent.loss - weight * spread,
    widest: () => (weight > 0 ? (incumbent.loss - floor) / weight : Infinity),
    offer: (plan) => incumbent.offer(plan),
  };
  incumbent.raiseFloor(floor);
  if (weight > 0) {
    await prover.searchOutward(standard, floor, (spread) => incumbent.raiseFloor(floor + weight * spread));
  } else {
    await prover.search(standard, 0, prover.widest, (loss) => incumbent.raiseFloor(loss));
  }
  if (!meter.spent()) incumbent.raiseFloor(Infinity);
}
