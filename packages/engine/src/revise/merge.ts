import type { Edit } from "@wardroom/schema/plan/change";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import { type Move, withMoves } from "./moves.ts";

type LivePlan = Pick<PlanState, "assignment" | "locked"> & { closed: ReadonlySet<number> };

/** A move that cannot be made without overriding someone. */
export interface Conflict extends Move {
  /** The unit's district in the live plan. */
  now: number;
  /** The unit is locked, the district it would join is locked whole, or someone has moved it since the base. */
  why: "locked" | "closed" | "changed";
}

/** "take" makes the move all the same; "keep" leaves the unit as the live plan has it. */
export type Side = "take" | "keep";

/** A unit that someone has already moved to the same district is no conflict. */
export function findConflicts(live: LivePlan, moves: readonly Move[]): Conflict[] {
  return moves.flatMap((move): Conflict[] => {
    const now = live.assignment[move.unit];
    if (now === move.to) return [];
    if (live.locked[move.unit]) return [{ ...move, now, why: "locked" }];
    if (live.closed.has(move.to)) return [{ ...move, now, why: "closed" }];
    return now === move.from ? [] : [{ ...move, now, why: "changed" }];
  });
}

export interface Merge {
  /** Nothing may be written while there are any. */
  unsettled: Conflict[];
  taken: Move[];
  kept: Conflict[];
}

/** Three-way: each move knows its base district, and is checked against the live plan. */
export function mergeMoves(live: LivePlan, moves: readonly Move[], sideOf: (unit: number) => Side | undefined): Merge {
  const conflicts = findConflicts(live, moves);
  const left = new Set(conflicts.map(({ unit }) => unit).filter((unit) => sideOf(unit) !== "take"));
  return {
    unsettled: conflicts.filter(({ unit }) => !sideOf(unit)),
    taken: moves.filter(({ unit }) => !left.has(unit)),
    kept: conflicts.filter(({ unit }) => sideOf(unit) === "keep"),
  };
}

/** The entries that make the moves. Locks in the way are lifted and then set again around the new districts. */
export function editsForMoves(live: LivePlan, moves: readonly Move[]): Edit[] {
  const moving = moves.filter(({ unit, to }) => live.assignment[unit] !== to);
  const locked = moving.filter(({ unit }) => live.locked[unit]);
  const reopened = [...new Set(moving.map(({ to }) => to))].filter((district) => live.closed.has(district));
  const after = withMoves(live.assignment, moving);

  const edits: Edit[] = reopened.map((district) => ({ kind: "unlock", units: [], district }));
  if (locked.length > 0) edits.push({ kind: "unlock", units: locked.map(({ unit }) => unit) });
  // Units already in place are listed too, so that undoing the stroke that put them there leaves the merge whole.
  for (const [district, units] of byDestination(moves)) edits.push({ kind: "assign", district, units });
  for (const [district, units] of byDestination(locked)) edits.push({ kind: "lock", district, units });
  for (const district of reopened) {
    const units = [...after.keys()].filter((unit) => after[unit] === district);
    const free = units.filter((unit) => live.assignment[unit] === district && !live.locked[unit]);
    edits.push({ kind: "lock", district, units, whole: true });
    if (free.length > 0) edits.push({ kind: "unlock", units: free });
  }
  return edits;
}

function byDestination(moves: readonly Move[]): Map<number, number[]> {
  const gains = new Map<number, number[]>();
  for (const { unit, to } of moves) {
    const units = gains.get(to) ?? [];
    units.push(unit);
    gains.set(to, units);
  }
  return gains;
}
