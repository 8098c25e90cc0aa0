import type { Geometry, Position } from "geojson";
import { toPlane } from "./plane.ts";
import { forEachArc, type UnitGeometry } from "./unit-geometry.ts";

/** Straight pieces of line, four numbers each: both ends, counted from the geometry's origin. */
export type Segments = Float32Array;

/** Gives the arcs between units of different groups, looking again only around units whose group has changed. */
export function followBorders(geometry: UnitGeometry): (groupOf: ArrayLike<number>) => number[] {
  const { oneSide, otherSide, polygons } = geometry;
  const known = new Int32Array(polygons.length);
  const arcs = new Set<number>();
  const review = (arc: number) =>
    otherSide[arc] >= 0 && known[oneSide[arc]] !== known[otherSide[arc]] ? arcs.add(arc) : arcs.delete(arc);
  return (groupOf) => {
    const changed: number[] = [];
    for (let unit = 0; unit < known.length; unit++) if (known[unit] !== groupOf[unit]) changed.push(unit);
    for (const unit of changed) known[unit] = groupOf[unit];
    for (const unit of changed) forEachArc(geometry, unit, review);
    return [...arcs];
  };
}

export function outerArcs({ oneSide, otherSide }: UnitGeometry): number[] {
  return Array.from(oneSide.keys()).filter((arc) => oneSide[arc] >= 0 && otherSide[arc] < 0);
}

/** The arcs that enclose some units: those that only one of them has. */
export function arcsAround(geometry: UnitGeometry, units: readonly number[]): number[] {
  const arcs = new Set<number>();
  for (const unit of new Set(units)) forEachArc(geometry, unit, (arc) => arcs.delete(arc) || arcs.add(arc));
  return [...arcs];
}

export function arcsOf(geometry: UnitGeometry, units: readonly number[]): number[] {
  const arcs = new Set<number>();
  for (const unit of units) forEachArc(geometry, unit, (arc) => arcs.add(arc));
  return [...arcs];
}

export function segmentsOfArcs({ points, arcStarts, origin }: UnitGeometry, arcs: readonly number[]): Segments {
  const count = arcs.reduce((sum, arc) => sum + arcStarts[arc + 1] - arcStarts[arc] - 1, 0);
  const segments = new Float32Array(count * 4);
  let next = 0;
  for (const arc of arcs) {
    for (let at = arcStarts[arc] * 2; at < arcStarts[arc + 1] * 2 - 2; at += 2) {
      for (let part = 0; part < 4; part++) segments[next++] = points[at + part] - origin[part & 1];
    }
  }
  return segments;
}

export function linesOf(shape: Geometry | null): Position[][] {
  switch (shape?.type) {
    case "Point":
      return [[shape.coordinates, shape.coordinates]];
    case "MultiPoint":
      return shape.coordinates.map((point) => [point, point]);
    case "LineString":
      return [shape.coordinates];
    case "MultiLineString":
    case "Polygon":
      return shape.coordinates;
    case "MultiPolygon":
      return shape.coordinates.flat();
    case "GeometryCollection":
      return shape.geometries.flatMap(linesOf);
    default:
      return [];
  }
}

export function segmentsOfShapes({ origin }: UnitGeometry, shapes: readonly Geometry[]): Segments {
  const ends: number[] = [];
  for (const line of shapes.flatMap(linesOf)) {
    const points = line.map(toPlane).map(([x, y]) => [x - origin[0], y - origin[1]]);
    for (let at = 1; at < points.length; at++) ends.push(...points[at - 1], ...points[at]);
  }
  return Float32Array.from(ends);
}
