import type { Source } from "@wardroom/schema/region-file";
import type { Geometry } from "geojson";
import { guessPosition } from "../formats/guess-columns.ts";
import { parseNumber, readNumbers } from "../formats/numbers.ts";
import { findColumn, type Table } from "../formats/table.ts";
import { pointsOf, polygonsOf } from "./geometry.ts";
import { projectPolygons } from "./land.ts";
import type { Layer } from "./layer.ts";
import type { Point } from "./mapshaper.ts";
import { Mesh } from "./mesh.ts";
import { type Plane, toLonLat } from "./projection.ts";

type PositionSource = Source & { x?: string; y?: string };

function pointsFromColumns(table: Table, source: PositionSource): (Geometry | null)[] | undefined {
  const named = source.x && source.y ? { x: findColumn(table, source.x), y: findColumn(table, source.y) } : undefined;
  const columns = named ?? guessPosition(table);
  if (!columns) return undefined;
  const [x, y] = [columns.x, columns.y].map((column) => {
    // Degrees are never in the thousands, so their only mark is the decimal one.
    const usesComma = table
      .cells(column)
      .some((cell) => /^[^.]*,/.test(String(cell)) && Math.abs(parseNumber(cell, ",")) <= 180);
    return readNumbers(table, column, { decimal: source.decimal ?? (source.crs ? undefined : usesComma ? "," : ".") });
  });
  const points = Array.from(x, (_, row): Geometry | null =>
    Number.isNaN(x[row] + y[row]) ? null : { type: "Point", coordinates: [x[row], y[row]] },
  );
  return toLonLat(table.file, points, source.crs);
}

/** Where each row lies: its point, a point inside its polygon, or its two columns. Null if the layer does not say. */
export function positionsOfRows(layer: Layer, source: PositionSource, plane: Plane): (Point | null)[] | null {
  const geometries = layer.geometries?.some(Boolean) ? layer.geometries : pointsFromColumns(layer.table, source);
  if (!geometries) return null;
  const hasPolygons = geometries.some((geometry) => polygonsOf(geometry).length > 0);
  const mesh = hasPolygons ? new Mesh(geometries.map((geometry) => projectPolygons(geometry, plane))) : null;
  return geometries.map((geometry, row) => {
    const [point] = pointsOf(geometry);
    return mesh?.innerPoint(row) ?? (point ? plane.project(point) : null);
  });
}
