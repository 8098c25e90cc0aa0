import { polygonContains, polygonHull } from "d3-polygon";
import type { Hulls } from "../region/region.ts";

export type Point = [number, number];

/**
 * The convex hull of some units. Sorting their corners is the cost, so a rough hull of one corner from each unit is
 * made first, and only the corners outside it are sorted.
 */
export function hullOfUnits({ offsets, x, y }: Hulls, units: readonly number[]): Point[] | null {
  const firstCorners: Point[] = [];
  for (const unit of units) {
    if (offsets[unit] < offsets[unit + 1]) firstCorners.push([x[offsets[unit]], y[offsets[unit]]]);
  }
  const rough = polygonHull(firstCorners) ?? [];
  const candidates = [...rough];
  for (const unit of units) {
    for (let at = offsets[unit]; at < offsets[unit + 1]; at++) {
      const corner: Point = [x[at], y[at]];
      if (rough.length === 0 || !polygonContains(rough, corner)) candidates.push(corner);
    }
  }
  return polygonHull(candidates);
}
