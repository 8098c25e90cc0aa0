import type { Geometry } from "geojson";
import type { Findings } from "../formats/findings.ts";
import { type Cell, cellText } from "../formats/grid.ts";
import { parseNumber } from "../formats/numbers.ts";
import { findColumn } from "../formats/table.ts";
import { polygonsOf } from "./geometry.ts";
import type { Layer } from "./layer.ts";

/**
 * Makes one unit of the features that share an id. Splitting a feature copies its columns, so a column that always
 * agrees within a unit counts once; one that differs holds each piece's own figure, and is added up.
 */
export function mergeUnits(layer: Layer, idColumn: string, population: string | undefined, findings: Findings): Layer {
  const { table, geometries } = layer;
  const rowsOfId = new Map<string | number, number[]>();
  table.cells(findColumn(table, idColumn)).forEach((cell, row) => {
    const id = cellText(cell) || row;
    rowsOfId.get(id)?.push(row) ?? rowsOfId.set(id, [row]);
  });
  const units = [...rowsOfId.values()];
  if (!geometries || units.length === table.size) return layer;

  const isCopied = (cells: Cell[]) => units.every((rows) => rows.every((row) => cells[row] === cells[rows[0]]));
  function cells(column: string): Cell[] {
    const given = table.cells(column);
    const addsUp = !isCopied(given) && given.every((cell) => cell === null || !Number.isNaN(parseNumber(cell)));
    return units.map((rows) =>
      addsUp && rows.length > 1 ? rows.reduce((sum, row) => sum + (parseNumber(given[row]) || 0), 0) : given[rows[0]],
    );
  }
  const people = population ? (isCopied(table.cells(population)) ? "once" : "summed") : "elsewhere";
  findings.ids = [...rowsOfId.keys()].map(String);
  findings.warn("units.merged", { people }, { units: [...units.keys()].filter((unit) => units[unit].length > 1) });
  return {
    table: { ...table, size: units.length, cells, place: (unit) => table.place(units[unit][0]) },
    geometries: units.map((rows): Geometry => {
      return { type: "MultiPolygon", coordinates: rows.flatMap((row) => polygonsOf(geometries[row])) };
    }),
  };
}
