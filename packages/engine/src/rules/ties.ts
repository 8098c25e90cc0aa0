import { groupMembers } from "../region/region.ts";
import type { RuleBook } from "./rule-book.ts";

/**
 * For each unit, one unit that stands for all those it must share a district with: through a level kept whole, an
 * area kept together, or a chain of them.
 */
export function unitTies({ region, keepWhole, together }: RuleBook): Int32Array {
  const leader = Int32Array.from(region.ids.keys());
  const find = (start: number) => {
    let unit = start;
    while (leader[unit] !== unit) {
      leader[unit] = leader[leader[unit]];
      unit = leader[unit];
    }
    return unit;
  };
  for (const units of [...(keepWhole ? groupMembers(keepWhole) : []), ...together.map((area) => area.units)]) {
    for (const unit of units) leader[find(unit)] = find(units[0]);
  }
  return leader.map((_, unit) => find(unit));
}
