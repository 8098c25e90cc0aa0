import { InputError } from "@wardroom/schema/messages/input-error";
import type { Findings } from "./findings.ts";
import type { Cell } from "./grid.ts";
import type { Table } from "./table.ts";
import { shorten } from "./text.ts";

type DecimalMark = "." | ",";

const MISSING = /^(n\/?a|#n\/a|null|none|nan|-|–|—|\.|\(x\))$/i;
const PLAIN = /^-?\d{1,30}(\.\d{1,30})?$/;
const SPELLINGS = {
  ".": /^[+-]?(\d*|[1-9]\d{0,2}([, '’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[+-]?\d+)?$/i,
  ",": /^[+-]?(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

export const isMissing = (cell: Cell) => cell === null || (typeof cell === "string" && MISSING.test(cell));

/** NaN if the cell is no number when `mark` is the decimal mark. */
export function parseNumber(cell: Cell, mark: DecimalMark = "."): number {
  if (typeof cell !== "string") return cell ?? Number.NaN;
  if (mark === "." && PLAIN.test(cell)) return Number(cell);
  const text = cell
    .normalize("NFKC")
    .replace("−", "-")
    .replace(/^'|^[$€£] ?| ?[$€£]$/g, "");
  if (text.length > 64 || !/\d/.test(text) || !SPELLINGS[mark].test(text)) return Number.NaN;
  const value = Number(mark === "." ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : Number.NaN;
}

export const isNumber = (cell: Cell) => !Number.isNaN(parseNumber(cell)) || !Number.isNaN(parseNumber(cell, ","));

interface Reading {
  decimal?: DecimalMark;
  /** Only these rows must be numbers; a total or a note below the table need not be. */
  rows?: readonly number[];
  findings?: Findings;
}

/** One column as numbers, NaN where there is none. The whole column decides what "1.234" means. */
export function readNumbers(table: Table, column: string, { decimal, rows, findings }: Reading = {}): Float64Array {
  const cells = table.cells(column);
  const filled = (rows ?? [...cells.keys()]).filter((row) => !isMissing(cells[row]));
  const read = (mark: DecimalMark) => Float64Array.from(cells, (cell) => parseNumber(cell, mark));
  const about = (row: number) => ({
    file: table.file,
    column,
    place: table.place(row),
    value: shorten(String(cells[row])),
  });
  const unread = (values: Float64Array) => filled.filter((row) => Number.isNaN(values[row]));

  const first = read(decimal ?? ".");
  const second =
    decimal || !filled.some((row) => typeof cells[row] === "string" && /[.,]/.test(cells[row])) ? first : read(",");
  const [firstFaults, secondFaults] = [unread(first), unread(second)];
  if (firstFaults.length > 0 && secondFaults.length > 0) {
    throw new InputError(
      "table.notNumber",
      about((secondFaults.length < firstFaults.length ? secondFaults : firstFaults)[0]),
    );
  }
  if (firstFaults.length > 0) return second;
  const doubtful = secondFaults.length > 0 ? [] : filled.filter((row) => first[row] !== second[row]);
  if (doubtful.length === 0) return first;

  // Every mark has exactly three digits after it, as only a thousands separator would by habit.
  if (String(cells[doubtful[0]]).includes(",")) {
    findings?.note("table.thousands", { ...about(doubtful[0]), number: first[doubtful[0]] });
    return first;
  }
  const plain = filled.filter((row) => first[row] === second[row]);
  if (plain.some((row) => Math.abs(first[row]) >= 1000)) return first;
  if (plain.length === 0 || doubtful.length < 3) throw new InputError("table.ambiguousNumber", about(doubtful[0]));
  findings?.warn("table.thousands", { ...about(doubtful[0]), number: second[doubtful[0]] });
  return second;
}
