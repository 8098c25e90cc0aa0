import Flatbush from "flatbush";
import type { Point, Ring } from "./convex.ts";

const SAME_PLACE = 1e-4;

/**
 * Where a street ends against the side of a block, gives that block a corner there too. Neighbours then share every
 * point of their border exactly, and still do once the plane is bent.
 */
export function shareCorners(rings: Ring[]): Ring[] {
  const points = rings.flat();
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x, y, x, y);
  index.finish();
  const within = ([x1, y1]: Point, [x2, y2]: Point) =>
    index.search(
      Math.min(x1, x2) - SAME_PLACE,
      Math.min(y1, y2) - SAME_PLACE,
      Math.max(x1, x2) + SAME_PLACE,
      Math.max(y1, y2) + SAME_PLACE,
    );
  const shared = points.map((point) => points[Math.min(...within(point, point))]);

  function cornersAlong(from: Point, to: Point): Point[] {
    const [east, north] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(east, north);
    const ahead = ([x, y]: Point) => (x - from[0]) * east + (y - from[1]) * north;
    const aside = ([x, y]: Point) => Math.abs((x - from[0]) * north - (y - from[1]) * east);
    return within(from, to)
      .map((position) => shared[position])
      .filter((point) => aside(point) <= SAME_PLACE * length)
      .sort((a, b) => ahead(a) - ahead(b));
  }

  return rings.map((ring) => [
    ...new Set(ring.flatMap((from, at) => cornersAlong(from, ring[(at + 1) % ring.length]))),
  ]);
}
