import { munkres } from "munkres";
import type { Assignment, Region } from "../region/region.ts";

/** Numbers districts in order of first appearance, so that plans differing only in numbering become equal. */
export function canonicalPlan(plan: ArrayLike<number>): Assignment {
  const numbers = [0];
  const renumbered = new Uint16Array(plan.length);
  let used = 0;
  for (let unit = 0; unit < plan.length; unit++) {
    numbers[plan[unit]] ??= ++used;
    renumbered[unit] = numbers[plan[unit]];
  }
  return renumbered;
}

/** People whose district differs. */
export function movedPeople({ population }: Region, from: ArrayLike<number>, to: ArrayLike<number>): number {
  let people = 0;
  for (let unit = 0; unit < population.length; unit++) if (from[unit] !== to[unit]) people += population[unit];
  return people;
}

/** Lets empty units break ties without outweighing a person. */
const WEIGHT_OF_LAND = 1e-6;

/**
 * Renumbers `plan`'s districts so that the most people keep the number they have in `reference`. Units in `fixed`
 * get their number first, where the plan allows it.
 */
export function matchNumbers(
  { population }: Region,
  plan: Assignment,
  reference: Assignment,
  fixed: readonly { unit: number; district: number }[] = [],
): Assignment {
  const districts = plan.reduce((most, district) => Math.max(most, district), 0);
  const numbers = fixed.reduce((most, { district }) => Math.max(most, district), districts);
  if (districts === 0) return plan.slice();
  const costs = Array.from({ length: districts }, () => new Float64Array(numbers));
  let everyone = 1;
  plan.forEach((district, unit) => {
    const weight = population[unit] + WEIGHT_OF_LAND;
    everyone += weight;
    if (district > 0 && reference[unit] > 0 && reference[unit] <= numbers)
      costs[district - 1][reference[unit] - 1] -= weight;
  });
  for (const { unit, district } of fixed)
    if (plan[unit] > 0 && district > 0) costs[plan[unit] - 1][district - 1] -= everyone;
  const numberOf = new Uint16Array(districts + 1);
  for (const [district, number] of munkres(costs)) numberOf[district + 1] = number + 1;
  return plan.map((district) => numberOf[district]);
}
