import Table from "cli-table3";

/** Whole from a thousand up, and otherwise to five significant digits. */
export function figure(value: number | null): string {
  if (value === null) return "–";
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 5 };
  return value.toLocaleString("en", digits);
}

export function printJson(result: object): void {
  console.log(JSON.stringify(result, null, 2));
}

const LINES = ["top", "bottom"].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`]);
const NO_LINES = Object.fromEntries(
  [...LINES, "left", "left-mid", "mid", "mid-mid", "right", "right-mid", "middle"].map((line) => [line, ""]),
);

/** Names come from people's files, and must not be able to drive the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, " ");

function printRows(rows: string[][], align: "left" | "right"): void {
  const table = new Table({
    chars: NO_LINES,
    style: { head: [], border: [], "padding-left": 0, "padding-right": 2 },
    colAligns: rows[0].map(() => align),
  });
  for (const row of rows) table.push(row.map(printable));
  console.log(table.toString().replace(/ +$/gm, ""));
}

/** Columns of figures under a heading row. */
export const printTable = (heading: string[], rows: string[][]): void => printRows([heading, ...rows], "right");

export const printFacts = (facts: [name: string, value: string][]): void => printRows(facts, "left");
