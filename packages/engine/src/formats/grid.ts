import { InputError } from "@wardroom/schema/messages/input-error";
import Papa from "papaparse";
import { isNumber } from "./numbers.ts";

export type Cell = string | number | null;

/** The rows of a sheet that hold anything, from the header (if it has one) down. */
export interface Grid {
  rows: Cell[][];
  /** Each row's line in the file, from 1. */
  lines: number[];
}

/** Where several fit, the comma comes last: it also turns up inside numbers and names. */
const DELIMITERS = ["\t", "|", ";", ","];
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 200_000;

export const cellText = (cell: Cell | undefined): string => (cell == null ? "" : String(cell));
const filledCount = (row: Cell[]) => row.filter((cell) => cell !== null).length;

function commonest(values: number[]): { value: number; times: number } {
  const times = new Map<number, number>();
  for (const value of values) times.set(value, (times.get(value) ?? 0) + 1);
  const [[value, most] = [0, 0]] = [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { value, times: most };
}

function findDelimiter(text: string): string | null {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const fits = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: true });
    // A delimiter that only ends lines, like a stray tab, divides nothing.
    const divides = data.some((row) => row.slice(1).some((cell) => cell.trim()));
    return { delimiter, rows: divides ? data.filter((row) => row.length > 1).length : 0 };
  });
  const best = fits.sort((a, b) => b.rows - a.rows)[0];
  return best.rows > 0 ? best.delimiter : null;
}

/** Trims a cell, and undoes the ways of making a spreadsheet keep text as text. */
export function tidyCell(cell: Cell): Cell {
  if (typeof cell !== "string") return cell;
  const text = cell.trim().replace(/^=?"(.*)"$/, "$1");
  return text.replace(/^[\u200B\uFEFF]+|[\u200B\uFEFF]+$/g, "").trim() || null;
}

/** Drops blank rows, and the title or notes above the table. */
export function tidyGrid(cells: Cell[][], lineOf = (row: number) => row + 1): Grid {
  const tidy = cells.map((row) => row.map(tidyCell));
  const kept = [...tidy.keys()].filter((row) => filledCount(tidy[row]) > 0);
  const usual = commonest(kept.slice(0, SAMPLE_ROWS).map((row) => filledCount(tidy[row]))).value;
  const isTitle = (row: Cell[]) => filledCount(row) < Math.max(2, usual / 2) || /^#\s/.test(cellText(row[0]));
  const start = kept.findIndex((row) => !isTitle(tidy[row]));
  const [first, second, third] = [0, 1, 2].map((offset) => tidy[kept[start + offset]] ?? []);
  // Merged cells that group the columns, above the header itself.
  const isBanner = filledCount(first) < filledCount(second) && !second.some(isNumber) && third.some(isNumber);
  const table = kept.slice(Math.max(0, start) + Number(isBanner));
  return { rows: table.map((row) => tidy[row]), lines: table.map(lineOf) };
}

/** Reads text divided by commas, semicolons, tabs, pipes or, failing those, spaces. */
export function readDelimited(file: string, original: string): Grid {
  const [hint = "", hinted] = /^"?sep=(.)"?[^\S\r\n]*(?=[\r\n])/i.exec(original) ?? [];
  const text = original.slice(hint.length).replace(/\r+\n?/g, "\n");
  const delimiter = hinted ?? findDelimiter(text);
  if (!delimiter) return tidyGrid(text.split("\n").map((line) => line.trim().split(/\s+/)));
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const lines: number[] = [];
  let line = 1;
  for (const row of data) {
    lines.push(line++);
    for (const cell of row) if (cell.includes("\n")) line += cell.split("\n").length - 1;
  }
  const broken = errors.find((error) => error.type === "Quotes");
  if (broken) throw new InputError("table.openQuote", { file, line: lines[broken.row ?? 0] ?? 1 });
  return tidyGrid(data, (row) => lines[row]);
}
