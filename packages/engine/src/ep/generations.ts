import { InputError } from "@wardroom/schema/messages/input-error";
import type { Clusters } from "../clusters/clusters.ts";
import type { Layout } from "../clusters/layout.ts";
import { plansByDistance } from "../ip/fixed-centres.ts";
import { Chain } from "../recom/chain.ts";
import type { Assignment } from "../region/region.ts";
import { LOSS_SLACK } from "../search/incumbent.ts";
import type { Meter } from "../search/meter.ts";
import { firstPlan, givenPlan, goodPlan } from "../search/warm-start.ts";
import { Evolution, type Feasible, PUBLISHED_RATES, SURVIVORS } from "./evolution.ts";

export const PUBLISHED_GENERATIONS = 2000;
/** A population that gains nothing in this many generations is founded anew. */
const IDLE_GENERATIONS = 30;

/** Each generation's feasible plans, best first, until the budget ends. A plan may come more than once. */
type Generations = AsyncGenerator<Feasible[]>;

/** The paper's run: one population, founded on mutants of four integer-program plans, or of the plan given. */
export async function* publishedGenerations(clusters: Clusters, meter: Meter): Generations {
  if (!clusters.goal.book.region.centroids) throw new InputError("ep.needsShapes");
  const evolution = new Evolution(clusters, meter, true);
  const given = givenPlan(clusters);
  const start = given ?? (await goodPlan(clusters, meter)) ?? (await firstPlan(clusters, meter));
  if (!start) return;
  const founders = given ? [given] : await plansByDistance(clusters, meter, start);
  yield evolution.found(founders.flatMap((plan) => contiguousMutants(evolution, plan)));
  for (let left = PUBLISHED_GENERATIONS; left > 0 && !meter.spent(); left--) yield evolution.advance();
}

function contiguousMutants({ surveyor, breeder }: Evolution, plan: Assignment): Layout[] {
  const founder = surveyor.layoutOf(plan);
  const mutants = [founder];
  for (const rate of new Set(PUBLISHED_RATES)) {
    // Small units nearly always break a district at the higher rate.
    for (let tries = 0; tries < 20 * SURVIVORS && mutants.length < SURVIVORS; tries++) {
      const mutant = breeder.mutateBorder(founder, rate);
      if (mutant.districts.every(({ members }) => breeder.connected(members))) mutants.push(mutant);
    }
  }
  return mutants;
}

/** Population after population, each ended by stagnation or by its lifespan in generations. */
export async function* restartedGenerations(clusters: Clusters, meter: Meter, lifespan = Infinity): Generations {
  const evolution = new Evolution(clusters, meter, false);
  const { surveyor, random } = evolution;
  const given = givenPlan(clusters);
  const first = given ?? (await firstPlan(clusters, meter));
  if (!first) return;
  let founders = [surveyor.layoutOf(first)];
  do {
    yield evolution.found(founders);
    for (let age = 0, idle = 0; age < lifespan && idle < IDLE_GENERATIONS && !meter.spent(); age++) {
      const before = evolution.bestFitness;
      yield evolution.advance();
      idle = evolution.bestFitness < before - LOSS_SLACK ? 0 : idle + 1;
    }
    const start = given ?? (await firstPlan(clusters, meter, random.below(2 ** 30))) ?? first;
    const chain = new Chain(surveyor, surveyor.layoutOf(start), random);
    founders = Array.from({ length: SURVIVORS }, () => chain.walk(2, meter));
  } while (!meter.spent());
}
