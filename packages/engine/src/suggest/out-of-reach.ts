import type { Flaw, Score } from "@wardroom/schema/score";
import type { Goal } from "../search/objectives.ts";

/**
 * The flaws of a plan that a request cannot touch, because they lie in closed districts. A plan is `partial` where its
 * unassigned land is locked, or is needed by a closed district that is not finished.
 */
export function outOfReach({ problem: { from, closed = [], locked = [] }, book }: Goal, given: Score) {
  const people = (district: number) => given.districts[district - 1].population;
  const isClosed = (district = 0) => closed.includes(district);
  const partial =
    given.unassigned > 0 &&
    (closed.some((district) => people(district) < book.low) || locked.some((unit) => from?.[unit] === 0));
  const closedPeople = closed.map(people);
  const closedSpread = Math.max(...closedPeople) - Math.min(...closedPeople);

  function excuses({ kind, district, units }: Flaw): boolean {
    switch (kind) {
      case "unassigned":
        return partial;
      case "empty":
        // An open district that stayed empty would also leave land unassigned, or other districts too large.
        return given.districts.some((own) => own.units === 0 && isClosed(own.district));
      case "spread":
        return partial || closedSpread > book.maxSpread;
      case "share":
        return partial;
      case "barrier":
      case "apart":
        return units.every((unit) => isClosed(from?.[unit]));
      default:
        return isClosed(district);
    }
  }
  return { partial, excuses };
}
