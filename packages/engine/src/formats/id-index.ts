import { InputError } from "@wardroom/schema/messages/input-error";
import { type Cell, cellText } from "./grid.ts";
import type { Table } from "./table.ts";

export const NO_MATCH = -1;
/** Several ids could be meant. */
const AMBIGUOUS = -2;

const SCIENTIFIC = /^(\d)(?:[.,](\d+))?e\+?(\d{1,2})$/i;

/** `4.21E+14`: a long id that a spreadsheet has rounded. */
function isRounded(id: string): boolean {
  const [, lead, digits = "", power] = SCIENTIFIC.exec(id) ?? [];
  return lead !== undefined && Number(power) > Math.max(5, digits.length);
}

function spelledOut(id: string): string {
  const [, lead, digits = "", power] = SCIENTIFIC.exec(id) ?? [];
  return lead !== undefined && Number(power) === digits.length ? lead + digits : id;
}

const fold = (id: string) =>
  id.normalize("NFKC").replace(/^'/, "").replace(/’/g, "'").replace(/\s+/g, " ").toLowerCase();

/** What is left of an id that has been a number in a spreadsheet, or a GEO_ID at the Census Bureau. */
function asNumber(id: string): string {
  const text = spelledOut(fold(id).replace(/^\d{3}\w{4}us/, ""));
  const plain = /^\d{1,3}([, ]\d{3})+(\.0+)?$/.test(text) ? text.replace(/[, ]/g, "") : text;
  const [, whole, fraction = ""] = /^(\d+)(?:[.,](\d{1,20}))?$/.exec(plain) ?? [];
  if (whole === undefined) return text;
  return `${whole.replace(/^0+(?=\d)/, "")}.${fraction.replace(/0+$/, "")}`;
}

const withoutAccents = (id: string) => fold(id).normalize("NFD").replace(/\p{M}/gu, "");

/** From strict to lenient: the first spelling under which an id is known decides. */
const SPELLINGS = [(id: string) => id, fold, asNumber, withoutAccents];

/** Finds ids as files spell them: in another case, without their leading zeros, or as `101.0`. */
export class IdIndex {
  readonly ids: readonly string[];
  private readonly positions: Map<string, number>[] = [];

  constructor(ids: readonly string[]) {
    this.ids = ids;
  }

  find(cell: Cell): number {
    const id = cellText(cell);
    if (!id) return NO_MATCH;
    for (let spelling = 0; spelling < SPELLINGS.length; spelling++) {
      const position = this.spelled(spelling).get(SPELLINGS[spelling](id));
      if (position !== undefined) return position;
    }
    return NO_MATCH;
  }

  /** The share of a column's cells, judged on an even sample, that are known ids. */
  shareFound(cells: readonly Cell[]): number {
    const step = Math.ceil(cells.length / 500);
    const sample = cells.filter((_, row) => row % step === 0);
    return sample.filter((cell) => this.find(cell) !== NO_MATCH).length / Math.max(1, sample.length);
  }

  private spelled(spelling: number): Map<string, number> {
    if (this.positions[spelling]) return this.positions[spelling];
    const positions = new Map<string, number>();
    this.ids.forEach((id, position) => {
      const key = SPELLINGS[spelling](id);
      positions.set(key, positions.has(key) ? AMBIGUOUS : position);
    });
    this.positions[spelling] = positions;
    return positions;
  }
}

export function refuseRoundedIds(table: Table, column: string, rows: Iterable<number> = table.cells(column).keys()) {
  const cells = table.cells(column);
  for (const row of rows) {
    const value = cellText(cells[row]);
    if (isRounded(value)) throw new InputError("ids.rounded", { file: table.file, place: table.place(row), value });
  }
}

/** Each row's position in the index, or NO_MATCH. An id that cannot be told from another stops the reading. */
export function matchRows(table: Table, column: string, index: IdIndex): Int32Array {
  const cells = table.cells(column);
  const found = Int32Array.from(cells, (cell) => index.find(cell));
  const unclear = found.indexOf(AMBIGUOUS);
  if (unclear >= 0) {
    throw new InputError("ids.ambiguous", {
      file: table.file,
      place: table.place(unclear),
      value: cellText(cells[unclear]),
    });
  }
  refuseRoundedIds(
    table,
    column,
    [...found.keys()].filter((row) => found[row] === NO_MATCH),
  );
  return found;
}
