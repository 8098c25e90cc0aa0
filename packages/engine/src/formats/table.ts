import { InputError } from "@wardroom/schema/messages/input-error";
import { type Message, message } from "@wardroom/schema/messages/message";
import { examples } from "./findings.ts";
import { type Cell, cellText, type Grid, tidyCell } from "./grid.ts";
import { printable } from "./text.ts";

/** Named columns: a sheet, or the attributes of a layer's features. */
export interface Table {
  file: string;
  columns: string[];
  size: number;
  cells(column: string): Cell[];
  /** How a person would find a row: "line 12" or "feature 11". */
  place(row: number): Message;
}

/** A name without the differences that people do not count: case, spaces and punctuation. */
export const looseName = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export function matchColumn({ columns }: Table, name: string): string | undefined {
  if (columns.includes(name)) return name;
  const alike = columns.filter((column) => looseName(column) === looseName(name));
  return alike.length === 1 ? alike[0] : undefined;
}

export function findColumn(table: Table, name: string): string {
  const column = matchColumn(table, name);
  if (column !== undefined) return column;
  throw new InputError("table.noColumn", { file: table.file, column: name, known: examples(table.columns, 30) });
}

function remembering(read: (column: string) => Cell[]): Table["cells"] {
  const known = new Map<string, Cell[]>();
  return (column) => {
    const cells = known.get(column) ?? read(column);
    known.set(column, cells);
    return cells;
  };
}

const TOTAL = /^(grand )?totals?:?$/i;

/** With no header, the columns are named by their numbers. A last row of totals is left out. */
export function gridTable(file: string, grid: Grid, hasHeader = true): Table {
  if (grid.rows.length === 0) throw new InputError("file.empty", { file });
  const skipped = hasHeader ? 1 : 0;
  const header = grid.rows[0].map((cell) => (hasHeader ? printable(cellText(cell)) : ""));
  const isRepeatedHeader = (row: Cell[]) => hasHeader && header.every((name, at) => name === cellText(row[at]));
  const kept = [...grid.rows.keys()].slice(skipped).filter((row) => !isRepeatedHeader(grid.rows[row]));
  if (TOTAL.test(cellText(grid.rows.at(-1)?.[0])) && kept.length > 1) kept.pop();
  const overflowing = kept.find((row) => grid.rows[row].some((cell, at) => at >= header.length && cell !== null));
  if (hasHeader && overflowing !== undefined) {
    throw new InputError("table.tooWide", { file, line: grid.lines[overflowing], columns: header.length });
  }
  const positions = new Map<string, number>();
  header.forEach((name, at) => {
    if (name) positions.set(positions.has(name) ? `${name} (${at + 1})` : name, at);
    else if (kept.some((row) => grid.rows[row][at] != null)) positions.set(`#${at + 1}`, at);
  });
  return {
    file,
    columns: [...positions.keys()],
    size: kept.length,
    cells: remembering((column) => kept.map((row) => grid.rows[row][positions.get(column) ?? -1] ?? null)),
    place: (row) => message("table.line", { line: grid.lines[kept[row]] }),
  };
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "string") return tidyCell(value);
  return typeof value === "boolean" ? String(value) : null;
}

export function recordTable(file: string, records: readonly Record<string, unknown>[]): Table {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  const keyOf = new Map([...keys].map((key) => [printable(key), key]));
  return {
    file,
    columns: [...keyOf.keys()],
    size: records.length,
    cells: remembering((column) => records.map((record) => cellOf(record[keyOf.get(column) ?? column]))),
    place: (row) => message("table.feature", { feature: row + 1 }),
  };
}
