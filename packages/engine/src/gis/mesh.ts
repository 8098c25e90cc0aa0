import type { Geometry } from "geojson";
import type { Polygon } from "./geometry.ts";
import { type Arcs, type Dataset, mapshaper, type Point, type Shape } from "./mapshaper.ts";

export const NOBODY = -1;

/** Polygons in a plane, as rings of arcs that neighbours share. */
export class Mesh {
  readonly dataset: Dataset;

  /** Takes each unit's polygons; a unit with none keeps its place. */
  constructor(units: readonly Polygon[][]) {
    const { importGeoJSON, buildTopology } = mapshaper().internal;
    const features = units.map((coordinates) => ({
      type: "Feature" as const,
      properties: null,
      geometry: { type: "MultiPolygon", coordinates } as Geometry,
    }));
    this.dataset = importGeoJSON({ type: "FeatureCollection", features }, {});
    buildTopology(this.dataset);
  }

  get arcs(): Arcs {
    return this.dataset.arcs;
  }

  get shapes(): Shape[] {
    return this.dataset.layers[0].shapes ?? [];
  }

  /** The unit on each side of each arc: `right` runs along it, `left` against it. */
  sides(): { right: Int32Array; left: Int32Array } {
    const count = this.arcs.getVertexData().nn.length;
    const [right, left] = [new Int32Array(count).fill(NOBODY), new Int32Array(count).fill(NOBODY)];
    this.shapes.forEach((shape, unit) => {
      for (const ring of shape ?? []) {
        for (const arc of ring) {
          if (arc >= 0) right[arc] = unit;
          else left[~arc] = unit;
        }
      }
    });
    return { right, left };
  }

  arcPoints(arc: number): Point[] {
    const { xx, yy, nn, ii } = this.arcs.getVertexData();
    const forward = arc >= 0 ? arc : ~arc;
    const points: Point[] = [];
    for (let at = ii[forward], end = at + nn[forward]; at < end; at++) points.push([xx[at], yy[at]]);
    return arc >= 0 ? points : points.reverse();
  }

  /** Closed: the last point is the first again. */
  ringPoints(ring: readonly number[]): Point[] {
    const points: Point[] = [];
    for (const arc of ring) {
      points.pop();
      for (const point of this.arcPoints(arc)) points.push(point);
    }
    return points;
  }

  /** Negative for a hole. */
  ringArea(ring: readonly number[]): number {
    return signedArea(this.ringPoints(ring));
  }

  areas(): Float64Array {
    return Float64Array.from(this.shapes, (shape) => (shape ?? []).reduce((sum, ring) => sum + this.ringArea(ring), 0));
  }

  /** A point well inside a unit's largest piece. */
  innerPoint(unit: number): Point | null {
    const shape = this.shapes[unit];
    if (!shape?.length) return null;
    const anchor = mapshaper().internal.findAnchorPoint(shape, this.arcs);
    return anchor ? [anchor.x, anchor.y] : this.arcPoints(shape[0][0])[0];
  }
}

/** Positive for a clockwise ring. Measured from its first point, to keep small rings exact far from the origin. */
export function signedArea(ring: readonly Point[]): number {
  let twice = 0;
  for (let at = 2; at < ring.length; at++) {
    const [origin, from, to] = [ring[0], ring[at - 1], ring[at]];
    twice += (to[0] - origin[0]) * (from[1] - origin[1]) - (from[0] - origin[0]) * (to[1] - origin[1]);
  }
  return twice / 2;
}
