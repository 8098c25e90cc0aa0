import { InputError } from "@wardroom/schema/messages/input-error";
import type { PlanChoices } from "@wardroom/schema/region-file";
import { examples } from "../formats/findings.ts";
import { type Cell, cellText, type Grid } from "../formats/grid.ts";
import { columnsNamed, guessDistrict } from "../formats/guess-columns.ts";
import { isNumber } from "../formats/numbers.ts";
import { OpenQuestion } from "../formats/question.ts";
import { findColumn, gridTable, looseName, recordTable, type Table } from "../formats/table.ts";
import { isRecord, shorten } from "../formats/text.ts";

/** A plan file's rows, and what its maker is known to mean by them. */
export interface PlanTable {
  table: Table;
  zero?: PlanChoices["zero"];
  column?: string;
  /** By the number that the file uses. */
  names?: Map<number, string>;
}

const HEADING = /^(id|geoid|blockid|geocode|district|distrito|zone|assignment)\d*$/;
const MOST_TITLE_ROWS = 10;

/** A sheet may have a header or none, and a title that fills as many cells as the header does. */
export function tableOfSheet(file: string, grid: Grid, isKnown: (cell: Cell) => boolean): PlanTable {
  const isHeading = (cell: Cell) => HEADING.test(looseName(cellText(cell)));
  const isData = (row: Cell[]) => isKnown(row[0]) || row.every((cell) => cell === null || isNumber(cell));
  const top = grid.rows.slice(0, MOST_TITLE_ROWS);
  const aboveData = top.some(isData) ? top.slice(0, top.findIndex(isData)) : top.slice(0, 1);
  if (aboveData.length === 0) {
    const table = gridTable(file, grid, false);
    // Classic DistrictBuilder: the block, its district, and how many members that has.
    const isClassic = table.columns.length >= 3 && table.columns.length <= 5;
    return isClassic ? { table, column: table.columns[1], zero: "unassigned" } : { table };
  }
  const headings = aboveData.map((row) => row.filter(isHeading).length);
  const start = headings.indexOf(Math.max(...headings));
  const table = gridTable(file, { rows: grid.rows.slice(start), lines: grid.lines.slice(start) });
  const header = table.columns.map(looseName).sort().join();
  if (/^assignment,id.+\d/.test(header)) return { table, zero: "district" };
  return /^(blockid,district|geoid,zone)$/.test(header) ? { table, zero: "unassigned" } : { table };
}

/** Districtr's saved plan, or any object of ids and districts. */
export function tableOfJson(file: string, json: unknown): PlanTable | null {
  if (!isRecord(json)) return null;
  const saved = isRecord(json.plan) ? json.plan : json;
  const assignment = isRecord(saved.assignment) ? saved.assignment : json;
  if (Object.values(assignment).some(isRecord)) return null;
  const records = Object.entries(assignment).map(([id, value]) => ({
    id,
    district: Array.isArray(value) ? value.filter((part) => part !== null).join(";") : value,
  }));
  const table = { ...recordTable(file, records), columns: ["id", "district"] };
  if (assignment === json) return { table };
  const parts = Array.isArray(saved.parts) ? saved.parts.filter(isRecord) : [];
  const named = parts.flatMap(({ id, name }) =>
    typeof name === "string" ? [[Number(id), shorten(name, 59)] as const] : [],
  );
  return { table, zero: "district", names: new Map(named) };
}

/** The column of districts: the one asked for, the only one, or the only one with the likeliest kind of name. */
export function districtColumn(table: Table, candidates: string[], wanted?: string): string {
  const { file } = table;
  if (wanted) return findColumn(table, wanted);
  if (candidates.length === 0) throw new InputError("planFile.oneColumn", { file });
  const likely = [guessDistrict(candidates), columnsNamed(candidates, [/^(name|nombre|label|ward|id)$/])];
  const options = likely.find(({ length }) => length > 0) ?? candidates;
  if (options.length === 1) return options[0];
  const offered = [...new Set([...options, ...candidates])];
  throw new OpenQuestion(
    "planFile.whichColumn",
    { file, known: examples(offered, 10) },
    { choice: "column", options: offered },
  );
}
