import { InputError } from "@wardroom/schema/messages/input-error";
import type { Clusters } from "../clusters/clusters.ts";
import type { Layout } from "../clusters/layout.ts";
import { plansByDistance } from "../ip/fixed-centres.ts";
import type { Assignment } from "../region/region.ts";
import type { Meter } from "../search/meter.ts";
import type { Starts } from "../search/starts.ts";
import { givenPlan, goodPlan } from "../search/warm-start.ts";
import { Evolution, PUBLISHED_RATES, SURVIVORS } from "./evolution.ts";
import type { Generations } from "./populations.ts";

export const PUBLISHED_GENERATIONS = 2000;

/** The paper's run: one population, founded on mutants of four integer-program plans, or of the plan given. */
export async function publishedPopulation(clusters: Clusters, meter: Meter, starts: Starts): Promise<Generations> {
  if (!clusters.goal.book.region.centroids) throw new InputError("ep.needsShapes");
  const given = givenPlan(clusters);
  const start = given ?? (await goodPlan(clusters, meter)) ?? (await starts.first());
  if (!start) return [];
  const founders = given ? [given] : await plansByDistance(clusters, meter, start);
  return generationsFrom(founders, new Evolution(clusters, meter, true), meter);
}

function* generationsFrom(founders: Assignment[], evolution: Evolution, meter: Meter): Generations {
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
