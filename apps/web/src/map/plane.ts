import type { Bounds } from "@wardroom/engine/region/shapes";
import type { LonLat } from "@wardroom/schema/text";
import type { Position } from "geojson";

/** On the plane or on screen; y grows downward on both. */
export type Point = [x: number, y: number];
export type Box = [left: number, top: number, right: number, bottom: number];

/** The plane is Web Mercator, this many steps around the world: a step is about two metres. */
export const WORLD = 2 ** 24;
const RADIANS = Math.PI / 180;

export function toPlane([longitude, latitude]: Position): Point {
  return [(longitude / 360) * WORLD, (-Math.asinh(Math.tan(latitude * RADIANS)) / (2 * Math.PI)) * WORLD];
}

export function toLonLat([x, y]: Point): LonLat {
  return [(x / WORLD) * 360, Math.atan(Math.sinh((-y / WORLD) * 2 * Math.PI)) / RADIANS];
}

export const toBox = ([west, south, east, north]: Bounds): Box => [
  ...toPlane([west, north]),
  ...toPlane([east, south]),
];

export function toBounds([left, top, right, bottom]: Box): Bounds {
  return [...toLonLat([left, bottom]), ...toLonLat([right, top])];
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x - margin);
    box[1] = Math.min(box[1], y - margin);
    box[2] = Math.max(box[2], x + margin);
    box[3] = Math.max(box[3], y + margin);
  }
  return box;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
