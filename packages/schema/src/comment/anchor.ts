import type { Anchor } from "./thread.ts";

export const LONGEST_COMMENT = 5000;

/** Equal for threads on the same thing. */
export function anchorKey(anchor: Anchor): string {
  if (anchor.kind === "part") return `part:${anchor.id}:${anchor.part}`;
  if (anchor.kind === "district") return `district:${anchor.district}`;
  return "id" in anchor ? `${anchor.kind}:${anchor.id}` : anchor.kind;
}

/** The others are about a version, a revision or something in a proceeding. */
export function isOnLivePlan({ kind }: Anchor): boolean {
  return ["plan", "change", "district", "point", "area"].includes(kind);
}

/** A number that changes when the place does: a district's extent, or the districts of `units`, or else the whole plan. */
export function placeFingerprint(anchor: Anchor, units: readonly number[], assignment: ArrayLike<number>): number {
  // FNV-1a.
  let hash = 0x811c9dc5 | 0;
  const add = (value: number) => {
    hash = Math.imul(hash ^ value, 0x01000193);
  };
  if (anchor.kind === "district") {
    for (let unit = 0; unit < assignment.length; unit++) if (assignment[unit] === anchor.district) add(unit);
  } else if (units.length > 0) {
    for (const unit of units) add(assignment[unit]);
  } else {
    for (let unit = 0; unit < assignment.length; unit++) add(assignment[unit]);
  }
  return hash;
}
