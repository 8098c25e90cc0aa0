import type { Assignment } from "@wardroom/engine/region/region";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { membersOf } from "../editor/tools/edits.ts";
import { groupName, groupsOf, unitName } from "../map/unit-facts.tsx";
import { searchable } from "./find-places.ts";

export interface RowFilter {
  text: string;
  /** A position in the region's levels, or -1 for single units. */
  level: number;
  /** -1 for any. */
  district: number;
  onBorder: boolean;
}

/** The other districts that some units touch. */
export function borderedBy({ graph }: RuleBook, assignment: Assignment, units: number[]): number[] {
  const districts = new Set<number>();
  for (const unit of units) {
    for (let arc = graph.offsets[unit]; arc < graph.offsets[unit + 1]; arc++) {
      const other = assignment[graph.neighbors[arc]];
      if (other !== 0 && other !== assignment[unit]) districts.add(other);
    }
  }
  return [...districts].sort((a, b) => a - b);
}

export function rowsOf(book: RuleBook, assignment: Assignment, { text, level, district, onBorder }: RowFilter) {
  const { region } = book;
  const chosen = region.levels[level];
  const rows = chosen
    ? membersOf(chosen)
        .map((units, group) => ({ name: groupName(chosen, group), units }))
        .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }))
    : region.ids.map((_, unit) => ({ name: unitName(region, unit), units: [unit] }));
  const wanted = searchable(text).trim();
  const namesOf = ({ name, units }: (typeof rows)[number]) => (chosen ? [name] : [name, ...groupsOf(region, units[0])]);
  return rows.filter(
    (row) =>
      (district < 0 || row.units.some((unit) => assignment[unit] === district)) &&
      (!onBorder || borderedBy(book, assignment, row.units).length > 0) &&
      (!wanted || searchable(namesOf(row).join(" ")).includes(wanted)),
  );
}
