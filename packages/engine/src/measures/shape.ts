import { polygonArea, polygonHull } from "d3-polygon";
import type { Region } from "../region/region.ts";
import { hullOfUnits, type Point } from "./hull.ts";

interface Circle {
  centre: Point;
  radius: number;
}

export const SQUARE_METRES_PER_KM2 = 1e6;

export function schwartzberg(area: number, perimeter: number): number {
  return (2 * Math.sqrt(Math.PI * area)) / perimeter;
}

const distance = (a: Point, b: Point) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** Σ population × km² to the best centre unit, which is the member nearest the centre of population. */
export function weightedSquaredDistance({ centroids, population }: Region, members: readonly number[]): number {
  if (!centroids) return 0;
  const { x, y } = centroids;
  let people = 0;
  let sumX = 0;
  let sumY = 0;
  for (const unit of members) {
    people += population[unit];
    sumX += population[unit] * x[unit];
    sumY += population[unit] * y[unit];
  }
  if (people === 0) return 0;
  let aroundMean = 0;
  let nearest = Infinity;
  for (const unit of members) {
    const squared = (x[unit] - sumX / people) ** 2 + (y[unit] - sumY / people) ** 2;
    aroundMean += population[unit] * squared;
    if (squared < nearest) nearest = squared;
  }
  return (aroundMean + people * nearest) / SQUARE_METRES_PER_KM2;
}

/** The longest distance between two members' centroids, in kilometres. */
export function diameter({ centroids }: Region, members: readonly number[]): number {
  if (!centroids || members.length < 2) return 0;
  const { x, y } = centroids;
  const squaredFrom = (unit: number, from: Point) => (x[unit] - from[0]) ** 2 + (y[unit] - from[1]) ** 2;
  const farthestFrom = (from: Point): Point => {
    let best = members[0];
    for (const unit of members) if (squaredFrom(unit, from) > squaredFrom(best, from)) best = unit;
    return [x[best], y[best]];
  };
  const one = farthestFrom([x[members[0]], y[members[0]]]);
  const other = farthestFrom(one);
  const middle: Point = [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2];
  let longest = distance(one, other);
  // A longer pair needs both ends at least this far from the middle, which leaves only the rim to compare.
  const reach = Math.max(0, longest - distance(middle, farthestFrom(middle)));
  const rim = members.filter((unit) => squaredFrom(unit, middle) >= reach ** 2).map((u): Point => [x[u], y[u]]);
  const corners = polygonHull(rim) ?? rim;
  for (const a of corners) for (const b of corners) longest = Math.max(longest, distance(a, b));
  return longest / 1000;
}

/** The district's area over that of its smallest enclosing circle (Reock) and of its convex hull. */
export function hullCompactness({ hulls }: Region, borderUnits: readonly number[], area: number) {
  const hull = hulls && area > 0 ? hullOfUnits(hulls, borderUnits) : null;
  if (!hull) return { reock: null, convexHull: null };
  return {
    reock: area / (Math.PI * enclosingCircle(hull).radius ** 2),
    convexHull: area / Math.abs(polygonArea(hull)),
  };
}

function enclosingCircle(hull: Point[]): Circle {
  // Points in hull order are this method's worst case, so scatter them.
  const scatter = (position: number) => (position * 0.618034) % 1;
  const points = [...hull.keys()].sort((a, b) => scatter(a) - scatter(b)).map((position) => hull[position]);
  let circle: Circle = { centre: points[0], radius: 0 };
  const outside = (point: Point) => distance(point, circle.centre) > circle.radius * (1 + 1e-9);
  for (let i = 1; i < points.length; i++) {
    if (!outside(points[i])) continue;
    circle = { centre: points[i], radius: 0 };
    for (let j = 0; j < i; j++) {
      if (!outside(points[j])) continue;
      const centre: Point = [(points[i][0] + points[j][0]) / 2, (points[i][1] + points[j][1]) / 2];
      circle = { centre, radius: distance(centre, points[i]) };
      for (let k = 0; k < j; k++) if (outside(points[k])) circle = circleThrough(points[i], points[j], points[k]);
    }
  }
  return circle;
}

function circleThrough(a: Point, b: Point, c: Point): Circle {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [toB, toC, twiceCross] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  const centre: Point = [a[0] + (cy * toB - by * toC) / twiceCross, a[1] + (bx * toC - cx * toB) / twiceCross];
  return { centre, radius: distance(centre, a) };
}
