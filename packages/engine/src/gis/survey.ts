import { polygonHull } from "d3-polygon";
import type { Edge } from "../region/graph.ts";
import type { Hulls } from "../region/region.ts";
import { distance, median } from "./geometry.ts";
import type { Point } from "./mapshaper.ts";
import { type Mesh, NOBODY } from "./mesh.ts";

/** Below this, in metres, a shared border is rounding error and the units only touch. */
const SHORTEST_BORDER = 1e-3;
/** More units than this at one point is a drawing fault, and pairing them all would never end. */
const BUSIEST_CORNER = 100;

/** To 15 micrometres: finer than any map is true, and half the bytes of a full double. */
const trimmed = (metres: number) => Math.round(metres * 2 ** 16) / 2 ** 16;

/** What the units' shapes come to. */
export interface Survey {
  area: Float64Array;
  outerBorder: Float64Array;
  edges: Edge[];
  corners: Edge[];
  /** Null for a unit with no shape. */
  centroids: (Point | null)[];
  hulls: Hulls | null;
}

export const pairKey = (a: number, b: number) => (a < b ? a * 2 ** 24 + b : b * 2 ** 24 + a);

function findBorders(mesh: Mesh): Pick<Survey, "outerBorder" | "edges" | "corners"> {
  const { right, left } = mesh.sides();
  const outerBorder = new Float64Array(mesh.shapes.length);
  const borders = new Map<number, Edge>();
  const unitsAtNode = new Map<string, number[]>();
  right.forEach((a, arc) => {
    const b = left[arc];
    if (a === b) return;
    const points = mesh.arcPoints(arc);
    let length = 0;
    for (let at = 1; at < points.length; at++) length += distance(points[at - 1], points[at]);
    if (a === NOBODY || b === NOBODY) outerBorder[Math.max(a, b)] += length;
    else borders.set(pairKey(a, b), { a, b, border: length + (borders.get(pairKey(a, b))?.border ?? 0) });
    for (const [x, y] of [points[0], points[points.length - 1]]) {
      const node = `${Math.round(x * 1e5)} ${Math.round(y * 1e5)}`;
      const units = unitsAtNode.get(node) ?? [];
      unitsAtNode.set(node, units);
      for (const unit of [a, b])
        if (unit !== NOBODY && units.length < BUSIEST_CORNER && !units.includes(unit)) units.push(unit);
    }
  });
  const corners = new Map<number, Edge>();
  for (const units of unitsAtNode.values()) {
    for (const a of units) {
      for (const b of units) {
        if (a < b && (borders.get(pairKey(a, b))?.border ?? 0) < SHORTEST_BORDER)
          corners.set(pairKey(a, b), { a, b, border: 0 });
      }
    }
  }
  const edges = [...borders.values()].filter((edge) => edge.border >= SHORTEST_BORDER);
  for (const edge of edges) edge.border = trimmed(edge.border);
  return { outerBorder: outerBorder.map(trimmed), edges, corners: [...corners.values()] };
}

function centroidOf(rings: Point[][]): Point | null {
  if (rings.length === 0) return null;
  const [originX, originY] = rings[0][0];
  let [weight, sumX, sumY] = [0, 0, 0];
  for (const ring of rings) {
    for (let at = 1; at < ring.length; at++) {
      const [x0, y0] = [ring[at - 1][0] - originX, ring[at - 1][1] - originY];
      const [x1, y1] = [ring[at][0] - originX, ring[at][1] - originY];
      const cross = x0 * y1 - x1 * y0;
      weight += cross;
      sumX += (x0 + x1) * cross;
      sumY += (y0 + y1) * cross;
    }
  }
  return weight ? [originX + sumX / weight / 3, originY + sumY / weight / 3] : rings[0][0];
}

export function survey(mesh: Mesh): Survey {
  const area = mesh.areas();
  // Hulls sit on a grid of about a ten-thousandth of a unit's width, on which they travel in a quarter of the bytes.
  const step = 2 ** Math.floor(Math.log2(Math.sqrt(median(area)) / 10_000));
  const offsets = new Int32Array(area.length + 1);
  const [x, y]: number[][] = [[], []];
  const centroids = mesh.shapes.map((shape, unit) => {
    const rings = (shape ?? []).map((ring) => mesh.ringPoints(ring));
    const onGrid = rings.flat().map((point): Point => [Math.round(point[0] / step), Math.round(point[1] / step)]);
    for (const corner of polygonHull(onGrid) ?? []) {
      x.push(corner[0] * step);
      y.push(corner[1] * step);
    }
    offsets[unit + 1] = x.length;
    return (centroidOf(rings)?.map(trimmed) as Point | undefined) ?? null;
  });
  return {
    area,
    centroids,
    hulls: { offsets, x: Float64Array.from(x), y: Float64Array.from(y) },
    ...findBorders(mesh),
  };
}
