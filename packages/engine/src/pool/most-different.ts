import type { Assignment, Region } from "../region/region.ts";

/**
 * Picks `count` plans that are far apart, starting from the first: each next one is the farthest from those already
 * picked. Of plans that differ only in numbering at most one is picked. The plans are returned as given, not copied.
 */
export function mostDifferent(region: Region, plans: readonly Assignment[], count: number): Assignment[] {
  const distance = planDistance(region, plans);
  const nearest = plans.map(() => Infinity);
  const picked: Assignment[] = [];
  for (let next = 0; picked.length < count && nearest[next] > 0; ) {
    const plan = plans[next];
    picked.push(plan);
    if (picked.length === count) break;
    plans.forEach((other, at) => {
      if (nearest[at] > 0) nearest[at] = Math.min(nearest[at], distance(plan, other));
    });
    next = nearest.reduce((farthest, gap, at) => (gap > nearest[farthest] ? at : farthest), 0);
  }
  return picked;
}

/** Counts the pairs of people who share a district in one plan and not in the other, which needs no numbering. */
function planDistance({ population }: Region, plans: readonly Assignment[]) {
  let numbers = 1;
  for (const plan of plans)
    for (let unit = 0; unit < plan.length; unit++) if (plan[unit] >= numbers) numbers = plan[unit] + 1;
  // Whole weights keep equal plans at exactly 0, and the 1 lets plans differ in empty land alone.
  const weights = population.map((people) => Math.round(people) + 1);
  const both = new Float64Array(numbers * numbers);
  const inOne = new Float64Array(numbers);
  const inOther = new Float64Array(numbers);
  return (one: Assignment, other: Assignment): number => {
    for (const totals of [both, inOne, inOther]) totals.fill(0);
    for (let unit = 0; unit < weights.length; unit++) {
      both[one[unit] * numbers + other[unit]] += weights[unit];
      inOne[one[unit]] += weights[unit];
      inOther[other[unit]] += weights[unit];
    }
    return both.reduce(
      (pairs, people, cell) =>
        pairs + people * (inOne[Math.floor(cell / numbers)] + inOther[cell % numbers] - 2 * people),
      0,
    );
  };
}
