import Flatbush from "flatbush";
import { between, distance, nearestShare } from "./geometry.ts";
import type { Point } from "./mapshaper.ts";
import { type Mesh, NOBODY } from "./mesh.ts";

/** A vertex of a loose arc: one with a unit on one side only. */
interface Vertex {
  at: Point;
  units: number[];
  /** The vertex that it was merged into. */
  merged?: Vertex;
}

interface LooseArc {
  unit: number;
  path: Vertex[];
}

const keyOf = (point: Point) => `${point[0]} ${point[1]}`;
const settled = (vertex: Vertex) => vertex.merged ?? vertex;

function indexOf(vertices: Vertex[]): Flatbush {
  const index = new Flatbush(vertices.length);
  for (const { at } of vertices) index.add(at[0], at[1], at[0], at[1]);
  index.finish();
  return index;
}

/** Merges near vertices, but never two of one unit: fine detail along a shore is no fault. */
function mergeVertices(vertices: Vertex[], index: Flatbush, reach: number, mended: Set<number>): void {
  const pairs: { one: Vertex; other: Vertex; gap: number }[] = [];
  vertices.forEach((one, position) => {
    const [x, y] = one.at;
    for (const near of index.search(x - reach, y - reach, x + reach, y + reach, (found) => found > position)) {
      const other = vertices[near];
      const gap = distance(one.at, other.at);
      if (gap <= reach && other.units[0] !== one.units[0]) pairs.push({ one, other, gap });
    }
  });
  const members = new Map<Vertex, Vertex[]>();
  // Closest first, so that each vertex finds its own twin and not the twin's neighbour.
  for (const pair of pairs.sort((a, b) => a.gap - b.gap)) {
    const [kept, moved] = [settled(pair.one), settled(pair.other)].sort((a, b) => b.units.length - a.units.length);
    if (kept.units.some((unit) => moved.units.includes(unit))) continue;
    const joining = [moved, ...(members.get(moved) ?? [])];
    for (const vertex of joining) vertex.merged = kept;
    members.set(kept, [...(members.get(kept) ?? []), ...joining]);
    kept.units.push(...moved.units);
    for (const unit of kept.units) mended.add(unit);
  }
}

/** Bends each loose side through the vertices of other units that lie along it. */
function threadSides(loose: LooseArc[], vertices: Vertex[], index: Flatbush, reach: number, mended: Set<number>) {
  for (const arc of loose) arc.path = arc.path.map(settled);
  const nearestSide = new Map<string, { vertex: Vertex; arc: LooseArc; side: number; share: number; gap: number }>();
  for (const arc of loose) {
    for (let side = 1; side < arc.path.length; side++) {
      const [from, to] = [arc.path[side - 1].at, arc.path[side].at];
      const [west, east] = [Math.min(from[0], to[0]) - reach, Math.max(from[0], to[0]) + reach];
      const [south, north] = [Math.min(from[1], to[1]) - reach, Math.max(from[1], to[1]) + reach];
      for (const near of index.search(west, south, east, north)) {
        const vertex = vertices[near];
        if (vertex.merged || vertex.units.includes(arc.unit)) continue;
        const share = nearestShare(vertex.at, from, to);
        const gap = distance(vertex.at, between(from, to, share));
        if (gap > reach || share === 0 || share === 1) continue;
        const key = `${near} ${arc.unit}`;
        if (gap < (nearestSide.get(key)?.gap ?? Infinity)) nearestSide.set(key, { vertex, arc, side, share, gap });
      }
    }
  }
  // From the far end back, so that earlier positions stay true.
  for (const { vertex, arc, side } of [...nearestSide.values()].sort((a, b) => b.side - a.side || b.share - a.share)) {
    arc.path.splice(side, 0, vertex);
    mended.add(arc.unit).add(vertex.units[0]);
  }
}

/**
 * Closes gaps and overlaps narrower than `reach` between borders that should be one, and gives the units touched.
 * Borders that are already shared stay as they are. The mesh's topology must be rebuilt afterwards.
 */
export function snapLooseBorders(mesh: Mesh, reach: number): number[] {
  const { right, left } = mesh.sides();
  const known = new Map<string, Vertex>();
  const loose = new Map<number, LooseArc>();
  right.forEach((owner, arc) => {
    if ((owner === NOBODY) === (left[arc] === NOBODY)) return;
    const unit = Math.max(owner, left[arc]);
    const path = mesh.arcPoints(arc).map((at) => {
      const vertex = known.get(keyOf(at)) ?? { at, units: [] };
      known.set(keyOf(at), vertex);
      if (!vertex.units.includes(unit)) vertex.units.push(unit);
      return vertex;
    });
    loose.set(arc, { unit, path });
  });
  if (known.size === 0) return [];

  const vertices = [...known.values()];
  const index = indexOf(vertices);
  const mended = new Set<number>();
  mergeVertices(vertices, index, reach, mended);
  threadSides([...loose.values()], vertices, index, reach, mended);
  if (mended.size === 0) return [];

  const [nn, xx, yy]: number[][] = [[], [], []];
  for (let arc = 0; arc < right.length; arc++) {
    const points = loose.get(arc)?.path.map((vertex) => vertex.at) ?? mesh.arcPoints(arc);
    for (const end of [0, points.length - 1]) points[end] = known.get(keyOf(points[end]))?.merged?.at ?? points[end];
    nn.push(points.length);
    for (const [x, y] of points) {
      xx.push(x);
      yy.push(y);
    }
  }
  mesh.arcs.updateVertexData(nn, xx, yy);
  mesh.arcs.dedupCoords();
  return [...mended].sort((a, b) => a - b);
}
