import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionFile, Source } from "@wardroom/schema/region-file";
import type { LonLat } from "@wardroom/schema/text";
import Flatbush from "flatbush";
import type { Geometry } from "geojson";
import { examples, type Findings } from "../formats/findings.ts";
import { cellText } from "../formats/grid.ts";
import { columnsNamed } from "../formats/guess-columns.ts";
import { findColumn, type Table } from "../formats/table.ts";
import { shorten } from "../formats/text.ts";
import type { Edge } from "../region/graph.ts";
import type { Crossing, Region } from "../region/region.ts";
import type { Overlay } from "../region/shapes.ts";
import type { Folder } from "./folder.ts";
import { boxOf, distance, linesOf, mapPositions, meeting, polygonsOf } from "./geometry.ts";
import type { Land } from "./land.ts";
import type { Point } from "./mapshaper.ts";
import { NOBODY } from "./mesh.ts";
import { readLayer } from "./open-file.ts";
import { wrapped } from "./projection.ts";
import { positionsOfRows } from "./row-positions.ts";

/** What lies on the land besides the units: barriers, overlays and places. */
interface Reading {
  folder: Folder;
  land: Land;
  findings: Findings;
}
type Entry<Key extends "barriers" | "overlays" | "places"> = NonNullable<RegionFile[Key]>[number];

const MOST_PLACES = 5000;

/** By default to about ten centimetres. */
export const rounded = ([x, y]: Point, steps = 1e6): LonLat => [
  Math.round(x * steps) / steps,
  Math.round(y * steps) / steps,
];

function labelsOf(table: Table, label?: string): string[] {
  const column = label
    ? findColumn(table, label)
    : columnsNamed(table.columns, [/^(name|label|title|nombre)$/, /name|nom/])[0];
  return table.cells(column ?? "").map((cell) => shorten(cellText(cell), 200));
}

async function readShapes({ folder, findings }: Reading, source: Source) {
  const { table, geometries } = await readLayer(folder, source, { findings });
  if (!geometries?.some(Boolean)) throw new InputError("features.noShapes", { file: table.file });
  return { table, geometries };
}

function findCrossings(lines: LonLat[][], pairs: Edge[], innerPoints: Point[], { plane }: Land): Crossing[] {
  const segments = lines.flatMap((line) => {
    const points = line.map(plane.project);
    return points.slice(1).map((to, at) => [points[at], to]);
  });
  const index = new Flatbush(segments.length);
  for (const segment of segments) index.add(...boxOf(segment));
  index.finish();
  return pairs.flatMap(({ a, b }) => {
    for (const entry of index.search(...boxOf([innerPoints[a], innerPoints[b]]))) {
      const at = meeting(innerPoints[a], innerPoints[b], segments[entry][0], segments[entry][1]);
      if (at) return { a: Math.min(a, b), b: Math.max(a, b), at: rounded(wrapped(plane.unproject(at))) };
    }
    return [];
  });
}

/** A polygon, such as a lake, is a barrier along its edge. */
export async function readBarrier(reading: Reading, entry: Entry<"barriers">, pairs: Edge[], innerPoints: Point[]) {
  const { name } = entry;
  const outlines = (geometry: Geometry | null) => [...linesOf(geometry), ...polygonsOf(geometry).flat()];
  const given = "lines" in entry ? entry.lines : (await readShapes(reading, entry)).geometries.flatMap(outlines);
  const lines = given.filter((line) => line.length > 1);
  if (lines.length === 0) throw new InputError("features.noLines", { name });
  const crossings = findCrossings(lines, pairs, innerPoints, reading.land);
  if (crossings.length === 0) reading.findings.warn("features.idleBarrier", { name });
  // What is only drawn needs no more than a metre.
  const drawn = (line: Point[]) =>
    line.map((point) => rounded(point, 1e5)).filter((point, at, all) => at < 2 || distance(point, all[at - 1]) > 0);
  return { name, crossings, lines: lines.map(drawn) };
}

export async function readOverlay(reading: Reading, entry: Entry<"overlays">): Promise<Overlay> {
  const { name } = entry;
  let shapes: { geometry: Geometry | null; label: string }[];
  if ("rings" in entry) {
    shapes = entry.rings.map((ring) => ({
      geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
      label: name,
    }));
  } else {
    const { table, geometries } = await readShapes(reading, entry);
    shapes = labelsOf(table, entry.label).map((label, row) => ({ geometry: geometries[row], label }));
  }
  const features = shapes.flatMap(({ geometry, label }) =>
    geometry ? { type: "Feature" as const, properties: { label }, geometry: mapPositions(geometry, rounded) } : [],
  );
  return { name, features: { type: "FeatureCollection", features } };
}

export async function readPlaces(
  { folder, land, findings }: Reading,
  entries: Entry<"places">[],
): Promise<Region["places"]> {
  const given: { name: string; point: Point | null }[] = [];
  for (const entry of entries) {
    if ("at" in entry) {
      given.push({ name: entry.name, point: land.plane.project(entry.at) });
      continue;
    }
    const layer = await readLayer(folder, entry, { findings });
    const { file, size } = layer.table;
    if (given.length + size > MOST_PLACES) throw new InputError("features.tooManyPlaces", { file, most: MOST_PLACES });
    const points = positionsOfRows(layer, entry, land.plane);
    if (!points) throw new InputError("features.noShapes", { file });
    for (const [row, name] of labelsOf(layer.table, entry.label).entries())
      given.push({ name: name || `#${row + 1}`, point: points[row] });
  }
  const places = given.map(({ name, point }) => ({
    name,
    unit: point ? land.locator.at(point) : NOBODY,
    at: rounded(wrapped(land.plane.unproject(point ?? [0, 0]))),
  }));
  const outside = places.filter(({ unit }) => unit === NOBODY);
  findings.warn(
    "features.placesOutside",
    { names: examples(outside.map(({ name }) => name)) },
    { points: outside.map(({ at }) => at) },
  );
  return places.filter(({ unit }) => unit !== NOBODY);
}
