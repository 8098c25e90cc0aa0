import Papa from "papaparse";

export type CsvCell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula. A signed number is left alone. */
const FORMULA = /^(?![+-]\d+(\.\d+)?$)\s*[=+\-@\t\r]/;

/** CSV in which users' text stays text: what looks like a formula gets a leading apostrophe. */
export function writeCsv(rows: readonly (readonly CsvCell[])[], delimiter = ","): string {
  return `${Papa.unparse(rows as CsvCell[][], { delimiter, newline: "\n", escapeFormulae: FORMULA })}\n`;
}
