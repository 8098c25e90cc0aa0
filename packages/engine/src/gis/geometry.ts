import type { Geometry, Position } from "geojson";
import type { Point } from "./mapshaper.ts";

export type Box = [minX: number, minY: number, maxX: number, maxY: number];
export type Polygon = Point[][];

function partsOf<Part>(geometry: Geometry | null, kind: "Point" | "LineString" | "Polygon"): Part[] {
  if (!geometry) return [];
  if (geometry.type === "GeometryCollection") return geometry.geometries.flatMap((part) => partsOf<Part>(part, kind));
  if (geometry.type === kind) return [geometry.coordinates as Part];
  return geometry.type === `Multi${kind}` ? (geometry.coordinates as Part[]) : [];
}

export const pointsOf = (geometry: Geometry | null) => partsOf<Point>(geometry, "Point");
export const linesOf = (geometry: Geometry | null) => partsOf<Point[]>(geometry, "LineString");
export const polygonsOf = (geometry: Geometry | null) => partsOf<Polygon>(geometry, "Polygon");

export function* positionsOf(geometries: readonly (Geometry | null)[]): Generator<Point> {
  for (const geometry of geometries) {
    yield* pointsOf(geometry);
    for (const line of linesOf(geometry)) yield* line;
    for (const polygon of polygonsOf(geometry)) for (const ring of polygon) yield* ring;
  }
}

type Nested = Position | Nested[];

export function mapPositions(geometry: Geometry, move: (point: Point) => Point): Geometry {
  if (geometry.type === "GeometryCollection") {
    return { type: geometry.type, geometries: geometry.geometries.map((part) => mapPositions(part, move)) };
  }
  const visit = (nested: Nested): Nested =>
    typeof nested[0] === "number" ? move(nested as Point) : (nested as Nested[]).map(visit);
  return { type: geometry.type, coordinates: visit(geometry.coordinates) } as Geometry;
}

export function boxOf(points: Iterable<Point>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    if (point[0] < box[0]) box[0] = point[0];
    if (point[1] < box[1]) box[1] = point[1];
    if (point[0] > box[2]) box[2] = point[0];
    if (point[1] > box[3]) box[3] = point[1];
  }
  return box;
}

export const distance = (a: Point, b: Point) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

/** How far along a segment, from 0 to 1, the spot nearest to `point` lies. */
export function nearestShare(point: Point, from: Point, to: Point): number {
  const [across, up] = [to[0] - from[0], to[1] - from[1]];
  const share = ((point[0] - from[0]) * across + (point[1] - from[1]) * up) / (across * across + up * up);
  return Math.min(1, Math.max(0, share || 0));
}

export const distanceToSegment = (point: Point, from: Point, to: Point) =>
  distance(point, between(from, to, nearestShare(point, from, to)));

/** Where two segments meet, or null. */
export function meeting(a: Point, b: Point, c: Point, d: Point): Point | null {
  const cross = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const alongFirst = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / cross;
  const alongSecond = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / cross;
  return alongFirst >= 0 && alongFirst <= 1 && alongSecond >= 0 && alongSecond <= 1 ? between(a, b, alongFirst) : null;
}

export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values)
    .filter((value) => value > 0)
    .sort();
  return sorted[sorted.length >> 1] ?? 0;
}
