import type { LonLat } from "@wardroom/schema/text";
import Flatbush from "flatbush";
import type { Geometry } from "geojson";
import { feature } from "topojson-client";
import type { Findings } from "../formats/findings.ts";
import { boxOf, type Polygon, polygonsOf } from "../gis/geometry.ts";
import type { Point } from "../gis/mapshaper.ts";
import type { RegionShapes } from "../region/shapes.ts";
import { Tally } from "./sum-blocks.ts";

/** Lines across a unit that a border passes through; they measure its shares to a few percent. */
const SCAN_LINES = 32;
/** Less than this is a sliver. Half would be too much to ask, since districts often stop at a shore. */
const LEAST_SHARE = 0.1;

type Span = [from: number, to: number];

/** Where a side meets the level line at `y`, or NaN. A corner counts for one of its two sides. */
const crossing = ([x0, y0]: Point, [x1, y1]: Point, y: number) =>
  y0 > y === y1 > y ? Number.NaN : x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);

function spansBetween(crossings: number[]): Span[] {
  const sorted = crossings.filter((x) => !Number.isNaN(x)).sort((a, b) => a - b);
  return sorted.flatMap((from, at): Span[] => (at % 2 ? [] : [[from, sorted[at + 1] ?? Infinity]]));
}

const sidesOf = (rings: Polygon) =>
  rings.flatMap((ring) => ring.map((from, at) => [from, ring[(at + 1) % ring.length]]));

/** Polygons, cut by level lines. This needs no clean geometry, and its cost hardly grows with their detail. */
class Cover {
  private readonly sides: { shape: number; from: Point; to: Point }[];
  private readonly index: Flatbush;

  constructor(shapes: Polygon[][]) {
    this.sides = shapes.flatMap((polygons, shape) =>
      sidesOf(polygons.flat()).map(([from, to]) => ({ shape, from, to })),
    );
    this.index = new Flatbush(this.sides.length);
    for (const { from, to } of this.sides) this.index.add(...boxOf([from, to]));
    this.index.finish();
  }

  at([x, y]: LonLat): number | undefined {
    return [...this.along(y, x)].find(([, spans]) => spans.some(([from, to]) => from <= x && x < to))?.[0];
  }

  /** The area of some polygons, and how much of it each shape covers. */
  measure(polygons: Polygon[]): { area: number; covered: Tally } {
    const covered = new Tally();
    let area = 0;
    for (const rings of polygons) {
      const [west, south, east, north] = boxOf(rings[0]);
      const lines = this.index.search(west, south, east, north).length > 0 ? SCAN_LINES : 1;
      const height = (north - south) / lines;
      const sides = sidesOf(rings);
      for (let line = 0; line < lines; line++) {
        const y = south + (line + 0.5) * height;
        const shapes = this.along(y, east);
        for (const [left, right] of spansBetween(sides.map(([from, to]) => crossing(from, to, y)))) {
          area += (right - left) * height;
          for (const [shape, spans] of shapes) {
            for (const [from, to] of spans) {
              const shared = Math.min(right, to) - Math.max(left, from);
              if (shared > 0) covered.add(shape, shared * height);
            }
          }
        }
      }
    }
    return { area, covered };
  }

  /** Each shape's stretches of the line at `y`, true as far as `east`. */
  private along(y: number, east: number): Map<number, Span[]> {
    const crossings = new Map<number, number[]>();
    for (const side of this.index.search(-Infinity, y, east, y)) {
      const { shape, from, to } = this.sides[side];
      const x = crossing(from, to, y);
      if (x <= east) crossings.get(shape)?.push(x) ?? crossings.set(shape, [x]);
    }
    return new Map([...crossings].map(([shape, all]) => [shape, spansBetween(all)]));
  }
}

/** How much of each unit each shape covers, as shares by the shape's position. */
export function coverUnits(shapes: RegionShapes, geometries: (Geometry | null)[]): Tally[] {
  const { topology, innerPoints, bounds, schematic } = shapes;
  // A region across the date line keeps its longitudes running on.
  const nearby = ([x, y]: Point): Point => [x - 360 * Math.round((x - bounds[0]) / 360), y];
  const cover = new Cover(
    geometries.map((geometry) => polygonsOf(geometry).map((rings) => rings.map((ring) => ring.map(nearby)))),
  );
  return topology.objects.units.geometries.map((unit, position) => {
    const outline = schematic ? null : (feature(topology, unit) as { geometry: Geometry | null }).geometry;
    const { area, covered } = cover.measure(polygonsOf(outline));
    if (area > 0) return new Tally([...covered].map(([shape, part]) => [shape, part / area]));
    const shape = cover.at(innerPoints[position]);
    return new Tally(shape === undefined ? [] : [[shape, 1]]);
  });
}

/** The shapes that take a real part of some unit. */
export const shapesInUse = (cover: Tally[]): number[] =>
  [
    ...new Set(
      cover.flatMap((shares) => [...shares.keys()].filter((shape) => (shares.get(shape) ?? 0) >= LEAST_SHARE)),
    ),
  ].sort((a, b) => a - b);

/** Gives each unit the district that covers most of it. */
export function assignByCover(cover: Tally[], districtOf: ArrayLike<number>, findings: Findings): Uint16Array {
  const split: number[] = [];
  const assignment = Uint16Array.from(cover, (shares, unit) => {
    const districts = new Tally();
    for (const [shape, share] of shares) if (districtOf[shape]) districts.add(districtOf[shape], share);
    const real = [...districts.values()].filter((share) => share >= LEAST_SHARE);
    if (real.length > 1) split.push(unit);
    return real.length > 0 ? districts.winner() : 0;
  });
  findings.warn("planFile.splitByShapes", {}, { units: split });
  return assignment;
}
