import type { Clusters } from "../clusters/clusters.ts";
import type { Layout } from "../clusters/layout.ts";
import { Chain } from "../recom/chain.ts";
import { LOSS_SLACK } from "../search/incumbent.ts";
import type { Meter } from "../search/meter.ts";
import type { Starts } from "../search/starts.ts";
import { givenPlan } from "../search/warm-start.ts";
import { Evolution, type Feasible, SURVIVORS } from "./evolution.ts";

/** A population that gains nothing in this many generations has converged. */
const IDLE_GENERATIONS = 30;

/** Each generation's feasible plans, best first. A plan may come more than once. */
export type Generations = Iterable<Feasible[]>;

/** Population after population until the budget ends, each founded on a fresh plan, or around the plan given. */
export async function* restartedPopulations(
  clusters: Clusters,
  meter: Meter,
  starts: Starts,
): AsyncGenerator<Generations> {
  const evolution = new Evolution(clusters, meter, false);
  const { surveyor, random } = evolution;
  const given = givenPlan(clusters);
  const first = given ?? (await starts.first());
  if (!first) return;
  const origin = surveyor.layoutOf(first);
  let founder = origin;
  while (true) {
    yield generationsFrom(founder, evolution, meter);
    if (meter.spent()) return;
    const fresh = given ? null : await starts.another();
    founder = fresh
      ? surveyor.layoutOf(fresh)
      : new Chain(surveyor, given ? origin : founder, random).walk(origin.districts.length, meter);
  }
}

function* generationsFrom(founder: Layout, evolution: Evolution, meter: Meter): Generations {
  const chain = new Chain(evolution.surveyor, founder, evolution.random);
  yield evolution.found([founder, ...Array.from({ length: SURVIVORS - 1 }, () => chain.walk(1, meter))]);
  for (let idle = 0; idle < IDLE_GENERATIONS && !meter.spent(); ) {
    const before = evolution.bestFitness;
    yield evolution.advance();
    idle = evolution.bestFitness < before - LOSS_SLACK ? 0 : idle + 1;
  }
}
