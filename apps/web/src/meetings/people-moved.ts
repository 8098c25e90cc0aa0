import { populationOf, type Region } from "@wardroom/engine/region/region";
import type { PlanState } from "@wardroom/schema/plan/plan-state";

/** For each painter, how many people live where their strokes still have effect. It points a facilitator to a scribbler. */
export function peopleMovedBy(region: Region, state: PlanState): Map<string, number> {
  const painted = new Map<string, Set<number>>();
  state.changes.forEach(({ by, cause }, position) => {
    if (cause) return;
    const units = painted.get(by) ?? new Set();
    for (const { unit } of state.movedBy(position)) units.add(unit);
    painted.set(by, units);
  });
  return new Map([...painted].map(([personId, units]) => [personId, populationOf(region, units)]));
}
