import type { Assignment, Region } from "../region/region.ts";
import { matchNumbers } from "../search/numbering.ts";

const highestOf = (plan: Assignment) => plan.reduce((highest, district) => Math.max(highest, district), 0);

/**
 * Two plans numbered so that the districts which overlap most share a number. The later plan takes the earlier one's
 * numbers, unless it has fewer districts and so could not reach them all.
 */
export function alignPlans(region: Region, before: Assignment, after: Assignment) {
  const aligned =
    highestOf(after) >= highestOf(before)
      ? { before, after: matchNumbers(region, after, before) }
      : { before: matchNumbers(region, before, after), after };
  return {
    ...aligned,
    renumbered: before.some((_, unit) => aligned.before[unit] !== before[unit] || aligned.after[unit] !== after[unit]),
    districts: Math.max(highestOf(before), highestOf(after)),
  };
}
