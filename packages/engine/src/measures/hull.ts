import { polygonHull } from "d3-polygon";
import type { Hulls } from "../region/region.ts";

type Point = [number, number];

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
      if (!isWellInside(rough, x[at], y[at])) candidates.push([x[at], y[at]]);
    }
  }
  return polygonHull(candidates);
}

/** `hull` runs clockwise where y is up, as d3 gives it. */
function isWellInside(hull: Point[], x: number, y: number): boolean {
  if (hull.length < 3) return false;
  let from = hull[hull.length - 1];
  for (let corner = 0; corner < hull.length; corner++) {
    const to = hull[corner];
    if ((to[0] - from[0]) * (y - from[1]) >= (to[1] - from[1]) * (x - from[0])) return false;
    from = to;
  }
  return true;
}
