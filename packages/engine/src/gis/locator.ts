import { polygonContains } from "d3-polygon";
import Flatbush from "flatbush";
import { boxOf, distanceToSegment } from "./geometry.ts";
import type { Point } from "./mapshaper.ts";
import { NOBODY } from "./mesh.ts";

/** Finds which of many shapes, each a list of rings, holds a point. */
export class Locator {
  private readonly shapes: readonly Point[][][];
  private readonly drawn: number[];
  private readonly index: Flatbush | null = null;

  constructor(shapes: readonly Point[][][]) {
    this.shapes = shapes;
    this.drawn = [...shapes.keys()].filter((shape) => shapes[shape].some((ring) => ring.length > 2));
    if (this.drawn.length === 0) return;
    this.index = new Flatbush(this.drawn.length);
    for (const shape of this.drawn) this.index.add(...boxOf(shapes[shape].flat()));
    this.index.finish();
  }

  /** Every shape that holds the point, in file order. */
  allAt(point: Point): number[] {
    const holds = (shape: number) =>
      this.shapes[shape].filter((ring) => ring.length > 2 && polygonContains(ring, point)).length % 2 === 1;
    return this.around(point, 0).filter(holds);
  }

  at(point: Point): number {
    return this.allAt(point)[0] ?? NOBODY;
  }

  /** The shape whose edge is nearest, if one is within `reach`. */
  nearest(point: Point, reach: number): number {
    let best = { shape: NOBODY, gap: reach };
    for (const shape of this.around(point, reach)) {
      for (const ring of this.shapes[shape]) {
        for (let at = 1; at < ring.length; at++) {
          const gap = distanceToSegment(point, ring[at - 1], ring[at]);
          if (gap < best.gap) best = { shape, gap };
        }
      }
    }
    return best.shape;
  }

  private around([x, y]: Point, reach: number): number[] {
    const found = this.index?.search(x - reach, y - reach, x + reach, y + reach) ?? [];
    return found.map((entry) => this.drawn[entry]).sort((a, b) => a - b);
  }
}
