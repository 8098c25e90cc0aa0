import type { LonLat } from "@wardroom/schema/text";
import { examples, type Findings } from "../formats/findings.ts";
import type { Blocks } from "../region/shapes.ts";
import { rounded } from "./features.ts";
import { NOBODY } from "./mesh.ts";
import type { PeopleRows } from "./people.ts";
import { type Plane, wrapped } from "./projection.ts";

/** Says who was left out of the units, or put in the nearest one, and keeps the rows if they are blocks. */
export function accountForRows(
  rows: PeopleRows,
  people: Float64Array,
  plane: Plane,
  findings: Findings,
): Blocks | null {
  const { table, unitOf, names, points, nudged } = rows;
  const lonLat = (row: number): LonLat[] => (points?.[row] ? [rounded(wrapped(plane.unproject(points[row])))] : []);
  const about = (some: number[]) => ({
    file: table.file,
    rows: some.length,
    people: some.reduce((sum, row) => sum + (people[row] || 0), 0),
    names: examples(some.toSorted((a, b) => (people[b] || 0) - (people[a] || 0)).map((row) => names[row])),
  });
  const where = (some: number[]) =>
    some.some((row) => points?.[row]) ? { points: some.slice(0, 500).flatMap(lonLat) } : {};
  const leftOut = [...unitOf.keys()].filter((row) => unitOf[row] === NOBODY);
  if (leftOut.length > 0)
    findings[about(leftOut).people > 0 ? "warn" : "note"]("people.leftOut", about(leftOut), where(leftOut));
  if (nudged.length > 0) findings.note("people.nudged", about(nudged), where(nudged));
  const kept = [...unitOf.keys()].filter((row) => unitOf[row] !== NOBODY);
  const blank = kept.filter((row) => Number.isNaN(people[row]));
  if (blank.length > 0) findings.warn("people.blank", about(blank), where(blank));

  if (!rows.areBlocks) return null;
  return {
    ids: kept.map((row) => names[row]),
    unit: Int32Array.from(kept, (row) => unitOf[row]),
    population: Float64Array.from(kept, (row) => people[row] || 0),
    points: points && kept.every((row) => points[row]) ? Float64Array.from(kept.flatMap(lonLat).flat()) : null,
  };
}
