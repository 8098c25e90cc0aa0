import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { PlanChoices } from "@wardroom/schema/region-file";
import { examples, type Findings } from "../formats/findings.ts";
import { type Cell, cellText } from "../formats/grid.ts";
import { isMissing } from "../formats/numbers.ts";
import { OpenQuestion } from "../formats/question.ts";
import type { Table } from "../formats/table.ts";
import { shorten } from "../formats/text.ts";

interface Numbering {
  /** Only these rows count: a state's file has districts that a city lacks. */
  rows: readonly number[];
  /** How many districts are expected, if that is known. */
  districts?: number;
  zero?: PlanChoices["zero"];
  findings: Findings;
}

export interface Numbered {
  /** For each row of the table; 0 is unassigned. */
  districtOf: Uint16Array;
  /** What the file calls a district, where that is not its number. */
  names: Map<number, string>;
}

/** The Census Bureau gives water to district ZZ. */
const NO_DISTRICT = /^(z{2,}|unassigned|sin asignar|-1([.,]0+)?)$/i;
const WHOLE_NUMBER = /^\+?(\d+)(?:[.,]0+)?$/;
/** Districtr writes a list, with more than one member where a unit is shared. */
const LIST = /^\[?(\d+)((?:;\d+)+|(?:, ?\d+)+(?=\]))?\]?$/;
const inOrder = new Intl.Collator("en", { numeric: true }).compare;

/** One spelling for each label: "03", "3.0" and "[3]" are "3". Empty for no district. */
function spell(cell: Cell): string {
  const text = cellText(cell).normalize("NFKC").replace(/^'/, "").replace(/\s+/g, " ");
  if (isMissing(cell) || NO_DISTRICT.test(text) || text === "[]") return "";
  const digits = (WHOLE_NUMBER.exec(text) ?? LIST.exec(text))?.[1];
  return digits ? digits.replace(/^0+(?=\d)/, "") : text.toLowerCase();
}

/** The labels as numbers, if they are numbers or all read like "District 3". */
function numbersIn(labels: string[]): number[] | null {
  const parts = labels.map((label) => /^(\p{L}[\p{L} .#_-]*)?(\d+)(?:st|nd|rd|th)?( \p{L}+)?$/u.exec(label));
  const wordings = new Set(parts.map((part) => `${part?.[1]} ${part?.[3]}`));
  const numbers = parts.map((part) => Number(part?.[2]));
  return parts.every(Boolean) && wordings.size <= 1 && new Set(numbers).size === labels.length ? numbers : null;
}

/** With as many districts as expected besides 0, it means none; with one too few, only the file's maker knows. */
function meaningOfZero(file: string, others: number[], { districts, zero, findings }: Numbering) {
  if (zero) return zero;
  const highest = Math.max(0, ...others);
  const isFull = districts !== undefined && highest >= districts;
  const mayCountFromZero = highest > 0 && highest === others.length && highest + 1 === (districts ?? highest + 1);
  if (mayCountFromZero) {
    throw new OpenQuestion(
      "planFile.zeroAmbiguous",
      { file, highest },
      { choice: "zero", options: ["district", "unassigned"] },
    );
  }
  findings[isFull ? "note" : "warn"]("planFile.zeroUnassigned", { file });
  return "unassigned";
}

/** Turns whatever a file calls its districts into numbers from 1. */
export function numberDistricts(table: Table, column: string, numbering: Numbering): Numbered {
  const { rows, districts, findings } = numbering;
  const { file } = table;
  const cells = table.cells(column);
  const spellings = new Map<Cell, string>();
  const firstRow = new Map<string, number>();
  for (const row of rows) {
    if (spellings.has(cells[row])) continue;
    const label = spell(cells[row]);
    spellings.set(cells[row], label);
    if (label && !firstRow.has(label)) firstRow.set(label, row);
  }
  if (firstRow.size > MOST_DISTRICTS + 1) {
    throw new InputError("planFile.tooManyDistricts", { file, column, count: firstRow.size, most: MOST_DISTRICTS });
  }
  const written = (label: string) => shorten(cellText(cells[firstRow.get(label) ?? 0]), 59);
  const refusal = (label: string) =>
    new InputError("planFile.badDistrict", {
      file,
      place: table.place(firstRow.get(label) ?? 0),
      value: written(label),
    });
  const shared = rows.filter((row) => typeof cells[row] === "string" && LIST.exec(cells[row])?.[2]);
  if (shared.length > 0) findings.warn("planFile.shared", { file, rows: shared.length, place: table.place(shared[0]) });

  let labels = [...firstRow.keys()].sort(inOrder);
  const others = labels.filter((label) => label !== "0");
  const zero = firstRow.has("0") && meaningOfZero(file, numbersIn(others) ?? others.map((_, at) => at + 1), numbering);
  if (zero === "unassigned") labels = others;
  const fromZero = numbering.zero === "district" || numbersIn(labels)?.[0] === 0;
  let numbers = numbersIn(labels)?.map((number) => number + Number(fromZero));

  const highest = Math.max(0, ...(numbers ?? []));
  // Such as 4201 to 4210, or a city's share of a state's districts.
  const areCodes =
    highest > labels.length &&
    (labels.length === districts || (labels.length > 1 && (numbers?.[0] ?? 0) > MOST_DISTRICTS));
  const names = new Map<number, string>();
  if (!numbers || areCodes) {
    const words = labels.filter((label) => !/^\d+$/.test(label));
    const slip = words.find((label) => /^[-+]?[\d.,]+$|^#/.test(label));
    const amongNumbers = words.length > 0 && words.length < labels.length;
    if (amongNumbers && (slip || labels.length > (districts ?? MOST_DISTRICTS))) throw refusal(slip ?? words[0]);
    if (slip && labels.length === 1) throw refusal(slip);
    numbers = labels.map((_, at) => at + 1);
    for (const [at, label] of labels.entries()) if (label !== String(at + 1)) names.set(at + 1, written(label));
    findings[words.length < labels.length ? "warn" : "note"]("planFile.renumbered", {
      file,
      labels: examples(labels.map(written), 12),
    });
  } else if (fromZero) findings.note("planFile.fromZero", { file });
  const beyond = numbers.findIndex((number) => number > MOST_DISTRICTS);
  if (beyond >= 0) throw refusal(labels[beyond]);

  const numberOf = new Map(labels.map((label, at) => [label, numbers[at]]));
  const districtOf = new Uint16Array(table.size);
  for (const row of rows) districtOf[row] = numberOf.get(spellings.get(cells[row]) ?? "") ?? 0;
  return { districtOf, names };
}
