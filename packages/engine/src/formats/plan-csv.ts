import type { Region } from "../region/region.ts";
import { writeCsv } from "./csv.ts";

function writeColumns({ ids }: Region, names: readonly string[], plans: readonly ArrayLike<number>[]): string {
  return writeCsv([["id", ...names], ...ids.map((id, unit) => [id, ...plans.map((plan) => plan[unit] || null)])]);
}

/** The plan file. An unassigned unit has an empty district. */
export function writePlanCsv(region: Region, assignment: ArrayLike<number>): string {
  return writeColumns(region, ["district"], [assignment]);
}

/** The pool file: `id`, then one column a plan. */
export function writePoolCsv(
  region: Region,
  plans: readonly ArrayLike<number>[],
  names: readonly string[] = plans.map((_, plan) => `plan${plan + 1}`),
): string {
  return writeColumns(region, names, plans);
}
