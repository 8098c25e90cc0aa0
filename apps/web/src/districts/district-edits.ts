import type { Edit } from "@wardroom/schema/plan/change";
import { editsBetween } from "@wardroom/schema/plan/document";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { LonLat } from "@wardroom/schema/text";
import { byDistrict, unitsOf } from "../editor/tools/edits.ts";

/** A district's new number, by its old one. It has to give each number out once. */
type Numbering = ReadonlyMap<number, number>;

export function wholeLockEdit({ assignment, closed }: PlanState, district: number): Edit {
  const units = unitsOf(assignment, district);
  return closed.has(district) ? { kind: "unlock", district, units } : { kind: "lock", district, units, whole: true };
}

/** Names and chosen colours go with the land. Null where a lock is in the way. */
export function renumberEdits({ assignment, locked, closed, labels }: PlanState, numbering: Numbering): Edit[] | null {
  const changed = [...numbering].filter(([from, to]) => from !== to);
  const after = assignment.map((district) => numbering.get(district) ?? district);
  if (changed.some(([from]) => closed.has(from))) return null;
  if (after.some((district, unit) => locked[unit] && district !== assignment[unit])) return null;
  const relabelled = changed.filter((pair) => pair.some((district) => labels.has(district)));
  return [
    ...editsBetween(assignment, after),
    ...relabelled.map(([from, district]): Edit => {
      const { name = null, color = null } = labels.get(from) ?? {};
      return { kind: "label", district, name, color };
    }),
  ];
}

export const swapping = (a: number, b: number): Numbering =>
  new Map([
    [a, b],
    [b, a],
  ]);

export const DIRECTIONS = {
  fromNorth: ([, latitude]: LonLat) => -latitude,
  fromSouth: ([, latitude]: LonLat) => latitude,
  fromWest: ([longitude]: LonLat) => longitude,
  fromEast: ([longitude]: LonLat) => -longitude,
};

/** Numbers the districts by where their middles lie. Those not started come last. */
export function numberingAlong(
  assignment: PlanState["assignment"],
  points: LonLat[],
  districts: number,
  direction: keyof typeof DIRECTIONS,
): Numbering {
  const middles = new Float64Array(districts + 1).fill(Number.MAX_VALUE);
  for (const { district, units } of byDistrict([...assignment.keys()], assignment)) {
    middles[district] = units.reduce((sum, unit) => sum + DIRECTIONS[direction](points[unit]), 0) / units.length;
  }
  const inOrder = [...middles.keys()].slice(1).sort((a, b) => middles[a] - middles[b]);
  return new Map(inOrder.map((district, at) => [district, at + 1]));
}
