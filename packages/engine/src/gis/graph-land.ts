import { Delaunay } from "d3-delaunay";
import type { Findings } from "../formats/findings.ts";
import { guessPosition } from "../formats/guess-columns.ts";
import { parseNumber } from "../formats/numbers.ts";
import { matchColumn, type Table } from "../formats/table.ts";
import { buildGraph, type Graph, neighborsOf } from "../region/graph.ts";
import { boxOf, median } from "./geometry.ts";
import { type Land, locatorOf } from "./land.ts";
import type { Layer } from "./layer.ts";
import type { Point } from "./mapshaper.ts";
import { Mesh } from "./mesh.ts";
import { planeAround, toLonLat } from "./projection.ts";

const TILE_METRES = 1000;
const GOLDEN_ANGLE = 2.399963;

function hopsFrom(graph: Graph, start: number): Int32Array {
  const hops = new Int32Array(graph.offsets.length - 1).fill(-1);
  hops[start] = 0;
  const queue = [start];
  for (const unit of queue) {
    for (const neighbor of neighborsOf(graph, unit)) {
      if (hops[neighbor] >= 0) continue;
      hops[neighbor] = hops[unit] + 1;
      queue.push(neighbor);
    }
  }
  return hops;
}

/** Places each node by its steps from two pairs of far-apart nodes, which keeps neighbours near each other. */
function diagram(graph: Graph): Point[] {
  const nodes = [...Array(graph.offsets.length - 1).keys()];
  const fromBest = (merit: (node: number) => number) =>
    hopsFrom(
      graph,
      nodes.reduce((best, node) => (merit(node) > merit(best) ? node : best)),
    );
  const hub = fromBest((node) => neighborsOf(graph, node).length);
  const west = fromBest((node) => hub[node]);
  const east = fromBest((node) => west[node]);
  const south = fromBest((node) => Math.min(west[node], east[node]));
  const north = fromBest((node) => Math.min(west[node], east[node], south[node]) + south[node]);
  return nodes.map((node) => [
    ((west[node] - east[node]) * TILE_METRES) / 2,
    ((south[node] - north[node]) * TILE_METRES) / 2,
  ]);
}

/** Fans out points that coincide, so that each gets a tile. */
function spreadOut(points: Point[], step: number): Point[] {
  const taken = new Map<string, number>();
  return points.map((point) => {
    const earlier = taken.get(String(point)) ?? 0;
    taken.set(String(point), earlier + 1);
    const radius = step * Math.sqrt(earlier);
    return [point[0] + radius * Math.cos(earlier * GOLDEN_ANGLE), point[1] + radius * Math.sin(earlier * GOLDEN_ANGLE)];
  });
}

function tilesAround(points: Point[]) {
  const [west, south, east, north] = boxOf(points);
  const margin = (Math.max(east - west, north - south) || TILE_METRES) / Math.sqrt(points.length) / 2;
  const sites = spreadOut(points, margin / 3);
  const box = boxOf(sites);
  const cells = Delaunay.from(sites).voronoi([box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin]);
  // Rounded, so that two cells agree on the corner that they share.
  const tile = (site: number) =>
    (cells.cellPolygon(site) ?? []).map((at): Point => [Math.round(at[0] * 100) / 100, Math.round(at[1] * 100) / 100]);
  return { sites, mesh: new Mesh(sites.map((_, site) => [[tile(site)]])) };
}

function numbersOf(table: Table, name: string): number[] {
  const column = matchColumn(table, name);
  return column ? table.cells(column).map((cell) => parseNumber(cell)) : Array(table.size).fill(Number.NaN);
}

function readPositions(table: Table, crs?: string): Point[] | null {
  const columns = guessPosition(table);
  if (!columns) return null;
  const [x, y] = [numbersOf(table, columns.x), numbersOf(table, columns.y)];
  const points = x.map((_, node): Point => [x[node], y[node]]);
  if (!points.flat().every(Number.isFinite)) return null;
  if (!crs) return points;
  const moved = toLonLat(
    table.file,
    points.map((coordinates) => ({ type: "Point", coordinates })),
    crs,
  );
  return moved.map((point) => (point as { coordinates: number[] }).coordinates as Point);
}

/** A dual graph has no shapes: its own figures are measured, and tiles stand in on the map. */
export function landFromGraph({ table, edges: given = [] }: Layer, findings: Findings, crs?: string): Land {
  const positions = readPositions(table, crs);
  const isGrid = positions?.flat().every(Number.isInteger);
  const located = Boolean(positions?.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90) && !isGrid);
  const plane = planeAround(positions && located ? positions : [[0, 0]]);
  const centroids = located ? positions?.map(plane.project) : positions;

  const areas = numbersOf(table, "area");
  const hasLengths = areas.every((area) => area >= 0) && given.every(({ length }) => length >= 0);
  // No unit covers 25 square degrees, or as little as 25 square metres.
  const inDegrees = hasLengths && median(areas) < 25 && !areas.every(Number.isInteger);
  const measurable = hasLengths && !inDegrees;
  findings.note("graph.tiles", { file: table.file });
  if (!measurable) findings.note(inDegrees ? "graph.degrees" : "graph.noLengths", { file: table.file });
  if (positions && !located) findings.note("graph.plainPositions", { file: table.file });

  const edges = given.map(({ a, b, length }) => ({ a, b, border: measurable ? length : 0 }));
  const { sites, mesh } = tilesAround(centroids ?? diagram(buildGraph(table.size, edges)));
  return {
    area: Float64Array.from(areas, (area) => (measurable ? area : 0)),
    outerBorder: Float64Array.from(numbersOf(table, "boundary_perim"), (length) =>
      measurable && length > 0 ? length : 0,
    ),
    edges,
    corners: [],
    centroids: centroids ?? sites.map(() => null),
    hulls: null,
    plane,
    mesh,
    locator: locatorOf(mesh),
    innerPoints: sites,
    schematic: true,
  };
}
