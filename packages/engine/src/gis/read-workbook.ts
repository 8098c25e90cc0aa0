import { InputError } from "@wardroom/schema/messages/input-error";
import { type Cell, type Grid, tidyGrid } from "../formats/grid.ts";
import { chooseLayer } from "./choose-layer.ts";
import { asBuffer, type MemoryFolder } from "./folder.ts";

const MOST_CELLS = 50e6;
const LONGEST_SHEET = 500e6;

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value.toISOString().slice(0, 10);
  return value == null || typeof value === "number" ? (value ?? null) : String(value);
}

/** The reader makes a cell for every row and column up to the last one used, however few are filled. */
function cellsSpanned(sheet: Uint8Array): number {
  const text = asBuffer(sheet).toString("latin1", 0, LONGEST_SHEET);
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of text.matchAll(/\b(?:r|ref)\s*=\s*["'](?:\w+:)?([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return sheet.length > LONGEST_SHEET ? Infinity : rows * columns;
}

export async function readWorkbook(
  file: string,
  bytes: Uint8Array,
  parts: MemoryFolder,
  sheetName?: string,
): Promise<Grid> {
  const spans = parts.paths
    .filter((path) => /sheet[^/]*\.xml$/i.test(path))
    .map((path) => cellsSpanned(parts.read(path)));
  if (spans.reduce((sum, cells) => sum + cells, 0) > MOST_CELLS) throw new InputError("file.vastWorkbook", { file });
  const { default: readSheets } = await import("read-excel-file/node");
  const sheets = await readSheets(asBuffer(bytes)).catch(() => {
    throw new InputError("gis.damaged", { file });
  });
  const grids = new Map(sheets.map(({ sheet, data }) => [sheet, tidyGrid(data.map((row) => row.map(cellOf)))]));
  // A cover sheet or a page of notes is no table.
  const tables = [...grids].filter(
    ([, { rows }]) => rows.length > 1 && rows[0].filter((cell) => cell !== null).length > 1,
  );
  return grids.get(
    chooseLayer(
      file,
      tables.map(([name]) => name),
      sheetName,
    ),
  ) as Grid;
}
