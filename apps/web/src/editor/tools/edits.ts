import { neighborsOf } from "@wardroom/engine/region/graph";
import { type Assignment, groupMembers, type Level } from "@wardroom/engine/region/region";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import type { Edit } from "@wardroom/schema/plan/change";
import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { ToolSettings } from "../desk.ts";

const members = new WeakMap<Level, number[][]>();

export function membersOf(level: Level): number[][] {
  const known = members.get(level) ?? groupMembers(level);
  members.set(level, known);
  return known;
}

export function unitsOf(assignment: Assignment, district: number): number[] {
  const units: number[] = [];
  for (let unit = 0; unit < assignment.length; unit++) if (assignment[unit] === district) units.push(unit);
  return units;
}

export function byDistrict(units: readonly number[], assignment: Assignment): { district: number; units: number[] }[] {
  const lists: number[][] = [];
  for (const unit of units) {
    lists[assignment[unit]] ??= [];
    lists[assignment[unit]].push(unit);
  }
  return lists.flatMap((own, district) => [{ district, units: own }]);
}

/** The whole of each group that the units touch. A unit in no group stands for itself. */
function wholeGroups(level: Level, units: readonly number[]): number[] {
  const groups = new Set(units.map((unit) => level.groupOf[unit]));
  const loose = groups.delete(-1) ? units.filter((unit) => level.groupOf[unit] < 0) : [];
  return loose.concat([...groups].flatMap((group) => membersOf(level)[group]));
}

/** Spreads through the start's own district, as far as a lock or the border of its group. */
function flood({ graph }: RuleBook, { assignment, locked }: PlanState, start: number, level?: Level): number[] {
  const reached = new Set([start]);
  if (locked[start]) return [start];
  for (const unit of reached) {
    for (const next of neighborsOf(graph, unit)) {
      const alike = assignment[next] === assignment[start] && level?.groupOf[next] === level?.groupOf[start];
      if (alike && !locked[next]) reached.add(next);
    }
  }
  return [...reached];
}

/** From the units that a tool touches, all that it aims at. */
export function aimedAt(book: RuleBook, state: PlanState, { tool, level }: ToolSettings, touched: number[]): number[] {
  const chosen: Level | undefined = book.region.levels[level];
  if (tool === "fill") return touched.length > 0 ? flood(book, state, touched[0], chosen) : [];
  return chosen ? wholeGroups(chosen, touched) : touched;
}

export const paintOf = ({ tool, district }: ToolSettings): number => (tool === "eraser" ? 0 : district);

/** Of the units aimed at, those that the tool would change. */
export function changedBy(state: PlanState, settings: ToolSettings, aimed: number[]): number[] {
  const { tool, onlyUnassigned, unlocks } = settings;
  if (tool === "lock") return aimed.filter((unit) => state.locked[unit] === Number(unlocks));
  const district = paintOf(settings);
  const spares = onlyUnassigned && district !== 0;
  return aimed.filter((unit) => state.canMove(unit, district) && !(spares && state.assignment[unit] !== 0));
}

/** Freeing part of a district that was locked whole opens that district again. */
export function lockEdits({ assignment, closed }: PlanState, units: number[], unlocks: boolean): Edit[] {
  return byDistrict(units, assignment).map((own): Edit => {
    if (!unlocks) return { kind: "lock", ...own };
    return closed.has(own.district) ? { kind: "unlock", ...own } : { kind: "unlock", units: own.units };
  });
}

export function toolEdits(state: PlanState, settings: ToolSettings, aimed: number[]): Edit[] {
  const units = changedBy(state, settings, aimed);
  if (units.length === 0) return [];
  if (settings.tool === "lock") return lockEdits(state, units, settings.unlocks);
  return [{ kind: "assign", district: paintOf(settings), units }];
}
