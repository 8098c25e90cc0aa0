import type { RegionShapes } from "@wardroom/engine/region/shapes";
import { polygonContains } from "d3-polygon";
import { boxAround, type Point, toPlane } from "./plane.ts";
import { forEachArc, geometryOf, type UnitGeometry } from "./unit-geometry.ts";

type SideTest = (ax: number, ay: number, bx: number, by: number) => boolean;

/** How many of the unit's sides pass the test. */
function countSides(geometry: UnitGeometry, unit: number, test: SideTest): number {
  const { points, arcStarts } = geometry;
  let count = 0;
  forEachArc(geometry, unit, (arc) => {
    for (let at = arcStarts[arc] * 2; at < arcStarts[arc + 1] * 2 - 2; at += 2) {
      if (test(points[at], points[at + 1], points[at + 2], points[at + 3])) count++;
    }
  });
  return count;
}

function contains(geometry: UnitGeometry, unit: number, [x, y]: Point): boolean {
  const passesToTheRight: SideTest = (ax, ay, bx, by) =>
    ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  return countSides(geometry, unit, passesToTheRight) % 2 === 1;
}

function squaredGap(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
  const share = Math.min(1, Math.max(0, along));
  return (ax + share * (bx - ax) - x) ** 2 + (ay + share * (by - ay) - y) ** 2;
}

export function unitAt(shapes: RegionShapes, point: Point): number | null {
  const geometry = geometryOf(shapes);
  return geometry.index.search(...point, ...point).find((unit) => contains(geometry, unit, point)) ?? null;
}

/** Every unit that a round brush touches on its way between two points, so a fast drag leaves no gaps. */
export function unitsSwept(shapes: RegionShapes, from: Point, to: Point, radius: number): number[] {
  const geometry = geometryOf(shapes);
  const [[fromX, fromY], [toX, toY]] = [from, to];
  const reach = radius ** 2;
  const isLeftOfPath = (x: number, y: number) => (toX - fromX) * (y - fromY) > (toY - fromY) * (x - fromX);
  const touches: SideTest = (ax, ay, bx, by) =>
    squaredGap(ax, ay, fromX, fromY, toX, toY) < reach ||
    squaredGap(bx, by, fromX, fromY, toX, toY) < reach ||
    squaredGap(fromX, fromY, ax, ay, bx, by) < reach ||
    squaredGap(toX, toY, ax, ay, bx, by) < reach ||
    (isLeftOfPath(ax, ay) !== isLeftOfPath(bx, by) &&
      (bx - ax) * (fromY - ay) > (by - ay) * (fromX - ax) !== (bx - ax) * (toY - ay) > (by - ay) * (toX - ax));
  return geometry.index
    .search(...boxAround([from, to], radius))
    .filter((unit) => countSides(geometry, unit, touches) > 0 || contains(geometry, unit, to));
}

/** The units whose inner points lie within a ring. */
export function unitsInside(shapes: RegionShapes, ring: Point[]): number[] {
  return geometryOf(shapes)
    .index.search(...boxAround(ring))
    .filter((unit) => polygonContains(ring, toPlane(shapes.innerPoints[unit])))
    .sort((a, b) => a - b);
}
