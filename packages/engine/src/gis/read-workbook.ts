import { InputError } from "@wardroom/schema/messages/input-error";
import { type Cell, type Grid, tidyGrid } from "../formats/grid.ts";
import { chooseLayer } from "./choose-layer.ts";
import { asBuffer } from "./folder.ts";

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value.toISOString().slice(0, 10);
  return value == null || typeof value === "number" ? (value ?? null) : String(value);
}

export async function readWorkbook(file: string, bytes: Uint8Array, sheetName?: string): Promise<Grid> {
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
