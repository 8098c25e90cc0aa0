import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import type { RegionFile } from "@wardroom/schema/region-file";
import Flatbush from "flatbush";
import type { Findings } from "../formats/findings.ts";
import type { IdIndex } from "../formats/id-index.ts";
import { buildGraph, connectedPieces, type Edge } from "../region/graph.ts";
import { distance } from "./geometry.ts";
import type { Land } from "./land.ts";
import type { Point } from "./mapshaper.ts";
import { NOBODY } from "./mesh.ts";
import { pairKey } from "./survey.ts";

type Pair = [number, number];
interface ShorePoint {
  unit: number;
  at: Point;
}

/** Enough points to find the nearest land within a few of them, without a long coast taking minutes. */
const MOST_PROBES = 400;
const MOST_NAMED = 6;

export const piecesOf = (count: number, edges: readonly Edge[]) =>
  connectedPieces(buildGraph(count, edges), [...Array(count).keys()]);
const asEdge = ([a, b]: Pair): Edge => ({ a, b, border: 0 });

function shoreOf(land: Land): ShorePoint[] {
  const inland = land.innerPoints.flatMap((at, unit) => (at && land.mesh.shapes[unit]?.length ? [{ unit, at }] : []));
  if (land.schematic) return inland;
  const { right, left } = land.mesh.sides();
  const shore = [...right.keys()].flatMap((arc) => {
    if ((right[arc] === NOBODY) === (left[arc] === NOBODY)) return [];
    const unit = Math.max(right[arc], left[arc]);
    const points = land.mesh.arcPoints(arc);
    // The middles of sides, since a corner belongs to several units and would pick among them by chance.
    return points
      .slice(1)
      .map((to, at): ShorePoint => ({ unit, at: [(points[at][0] + to[0]) / 2, (points[at][1] + to[1]) / 2] }));
  });
  // Inner points let a unit be linked that has no shore, as when its borders were cut.
  return shore.concat(inland);
}

/** The shortest links that join all the pieces: in each round every piece but the largest reaches its nearest land. */
function proposeLinks(land: Land, edges: Edge[]): Pair[] {
  const count = land.area.length;
  const links: Pair[] = [];
  let pieces = piecesOf(count, edges);
  if (pieces.length === 1) return links;
  const shore = shoreOf(land);
  const index = new Flatbush(shore.length);
  for (const { at } of shore) index.add(at[0], at[1], at[0], at[1]);
  index.finish();

  while (pieces.length > 1) {
    const pieceOf = new Int32Array(count);
    pieces.forEach((units, piece) => {
      for (const unit of units) pieceOf[unit] = piece;
    });
    const shores = pieces.map((): ShorePoint[] => []);
    for (const point of shore) shores[pieceOf[point.unit]].push(point);
    const nearest = shores.slice(1).flatMap((points, earlier) => {
      const elsewhere = (entry: number) => pieceOf[shore[entry].unit] !== earlier + 1;
      let best: { pair: Pair; gap: number } | undefined;
      for (let probe = 0; probe < points.length; probe += Math.ceil(points.length / MOST_PROBES)) {
        const { unit, at } = points[probe];
        const other = shore[index.neighbors(at[0], at[1], 1, best?.gap, elsewhere)[0]];
        if (other) best = { pair: [unit, other.unit], gap: distance(at, other.at) };
      }
      return best ?? [];
    });
    if (nearest.length === 0) break;
    const joinedTo = [...pieces.keys()];
    const rootOf = (piece: number) => {
      let root = piece;
      while (joinedTo[root] !== root) root = joinedTo[root] = joinedTo[joinedTo[root]];
      return root;
    };
    for (const { pair } of nearest.sort((a, b) => a.gap - b.gap)) {
      const [one, other] = pair.map((unit) => rootOf(pieceOf[unit]));
      if (one === other) continue;
      joinedTo[one] = other;
      links.push(pair);
    }
    pieces = piecesOf(count, edges.concat(links.map(asEdge)));
  }
  return links;
}

/** For each unit without a shape, the unit that covers its place, or else the nearest one in the file that has one. */
export function hostsOf(land: Land): Map<number, number> {
  const isDrawn = (unit: number) => land.schematic || land.area[unit] > 0;
  const hosts = new Map<number, number>();
  let latest = land.innerPoints.findIndex((_, unit) => isDrawn(unit));
  land.innerPoints.forEach((at, unit) => {
    if (isDrawn(unit)) latest = unit;
    else hosts.set(unit, at && land.locator.at(at) !== NOBODY ? land.locator.at(at) : latest);
  });
  return hosts;
}

/** Applies the file's links and cuts, then links whatever is still apart. A cut border counts as outer edge. */
export function linkUnits(land: Land, index: IdIndex, wanted: RegionFile["links"] = {}, findings: Findings) {
  const unitOf = (id: string | number) => {
    const unit = index.find(id);
    if (unit < 0) throw new InputError("links.unknownUnit", { id: String(id) });
    return unit;
  };
  const pairsOf = (pairs: (string | number)[][] = []) => pairs.map((ids) => ids.map(unitOf) as Pair);
  const cut = new Map(pairsOf(wanted.cut).map((pair) => [pairKey(...pair), pair]));
  const isKept = ({ a, b }: Edge) => !cut.has(pairKey(a, b));
  const outerBorder = land.outerBorder.slice();
  for (const { a, b, border } of land.edges.filter((edge) => !isKept(edge))) {
    outerBorder[a] += border;
    outerBorder[b] += border;
  }

  const borders = land.edges.filter(isKept);
  const joined = new Set(borders.map(({ a, b }) => pairKey(a, b)));
  const isNew = ([a, b]: Pair) => a !== b && !cut.has(pairKey(a, b)) && joined.size < joined.add(pairKey(a, b)).size;
  const added = pairsOf(wanted.add).filter(isNew);
  const linked = new Set(added.flat());
  const hosted = [...hostsOf(land)].filter((pair) => !linked.has(pair[0]) && isNew(pair));
  const soFar = borders.concat([...added, ...hosted].map(asEdge));
  const proposed = wanted.propose === false ? [] : proposeLinks(land, soFar).filter(isNew);
  const edges = soFar.concat(proposed.map(asEdge));

  const named = proposed
    .slice(0, MOST_NAMED)
    .map(([a, b]) => message("links.pair", { a: index.ids[a], b: index.ids[b] }));
  if (proposed.length > MOST_NAMED) named.push(message("file.more", { count: proposed.length - MOST_NAMED }));
  findings.warn("links.proposed", { links: proposed.length, pairs: named }, { units: [...new Set(proposed.flat())] });
  findings.warn("links.shapeless", {}, { units: [...hostsOf(land).keys()] });
  const pieces = piecesOf(land.area.length, edges);
  findings.warn("links.apart", { pieces: pieces.length }, { units: pieces.slice(1).flat() });
  const corners = land.corners.filter((edge) => isKept(edge) && !joined.has(pairKey(edge.a, edge.b)));
  return { edges, corners, outerBorder, links: [...added, ...hosted, ...proposed] };
}
