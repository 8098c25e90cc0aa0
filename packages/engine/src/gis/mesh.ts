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
    const { xx, yy, nn, ii } = this.arcs.getVertexData();
    // Measured from a point of its own, to keep a small ring exact far from the origin.
    const origin = ii[ring[0] >= 0 ? ring[0] : ~ring[0]];
    const [x, y] = [xx[origin], yy[origin]];
    let twice = 0;
    for (const arc of ring) {
      const forward = arc >= 0 ? arc : ~arc;
      let along = 0;
      for (let at = ii[forward] + 1, end = ii[forward] + nn[forward]; at < end; at++) {
        along += (xx[at] - x) * (yy[at - 1] - y) - (xx[at - 1] - x) * (yy[at] - y);
      }
      twice += arc >= 0 ? along : -along;
    }
    return twice / 2;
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
