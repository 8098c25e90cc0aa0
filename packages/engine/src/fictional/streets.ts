import { Delaunay } from "d3-delaunay";
import { polygonArea, polygonCentroid, polygonContains } from "d3-polygon";
import type { Random } from "../search/random.ts";
import { along, cut, type Line, type Point, type Ring } from "./convex.ts";

// The city is laid out on a plane, in metres from its centre, with a straight river and shore. `bend` curves them.
export const RADIUS = 4200;
export const RIVER: Line = { angle: 0, offset: -900 };
const SHORE: Line = { angle: -1.15, offset: 2500 };

/** The share of a usual block below which a street is not worth building. */
const SLIVER = 0.3;
/** Blocks in a city of 1 m blocks, counted over many seeds. */
const BLOCKS_BY_SIDE = 5.15e7;

export interface Block {
  ring: Ring;
  centre: Point;
  area: number;
  park: boolean;
}

interface Grid {
  /** The streets of each of its two directions. */
  streets: Line[][];
  blockArea: number;
}

/** Cuts the land into about `count` blocks: first into quarters, each with a street grid at its own angle. */
export function layStreets(random: Random, count: number): Block[] {
  const side = Math.sqrt(BLOCKS_BY_SIDE / count);
  const onRing = (radius: number, places: number): Point[] =>
    Array.from({ length: places }, (_, place) => {
      const angle = ((place + random.next() * 0.6) / places) * 2 * Math.PI;
      return [Math.cos(angle) * radius, Math.sin(angle) * radius];
    });
  const quarters: Point[] = [[200, -500], ...onRing(RADIUS * 0.68, 7)];
  const parks = [...onRing(RADIUS * 0.3, 2), ...onRing(RADIUS * 0.65, 5)];
  const avenues = [0.75, 2.3].map((angle) => ({ angle: angle + random.next() * 0.2, offset: random.next() * 500 }));
  const isInside = cityLimits(random);
  const reach = RADIUS * 1.5;
  const cells = Delaunay.from(quarters).voronoi([-reach, -reach, reach, reach]);

  const blocks: Block[] = [];
  function build(ring: Ring, grid: Grid): void {
    const area = Math.abs(polygonArea(ring));
    const park = area < Math.max(4e5, grid.blockArea) && parks.some((point) => polygonContains(ring, point));
    const halves = park ? undefined : halve(ring, grid);
    if (halves) for (const half of halves) build(half, grid);
    else blocks.push({ ring, centre: polygonCentroid(ring), area, park });
  }

  quarters.forEach((_, quarter) => {
    const downtown = quarter === 0;
    const angle = downtown ? 0 : random.next() * Math.PI;
    const grid = streetGrid(random, angle, side * (downtown ? 0.72 : 0.95 + random.next() * 0.3), downtown ? 1 : 1.3);
    let pieces = [cut(cells.cellPolygon(quarter).slice(1) as Ring, SHORE)[0]];
    for (const line of [RIVER, ...avenues]) pieces = pieces.flatMap((piece) => cut(piece, line));
    for (const piece of pieces) if (piece.length > 2) build(piece, grid);
  });
  return blocks.filter((block) => isInside(block.centre));
}

function streetGrid(random: Random, angle: number, side: number, stretch: number): Grid {
  const parallel = (direction: number, gap: number) => {
    const lines: Line[] = [];
    for (let offset = -RADIUS * 2.2; offset < RADIUS * 2.2; offset += gap * (0.85 + random.next() * 0.3)) {
      lines.push({ angle: direction, offset });
    }
    return lines;
  };
  return {
    streets: [parallel(angle, side * stretch), parallel(angle + Math.PI / 2, side / stretch)],
    blockArea: side * side,
  };
}

/** Cuts along the middle street that crosses the ring, the long way first, unless that leaves a sliver. */
function halve(ring: Ring, { streets, blockArea }: Grid): Ring[] | undefined {
  const choices = streets.map((lines) => {
    const offsets = ring.map((point) => along(point, lines[0].angle));
    const [low, high] = [Math.min(...offsets), Math.max(...offsets)];
    return { span: high - low, lines: lines.filter(({ offset }) => offset > low + 0.01 && offset < high - 0.01) };
  });
  for (const { lines } of choices.sort((a, b) => b.span - a.span)) {
    const middle = lines.length >> 1;
    for (const line of [...lines.slice(middle, middle + 2), ...lines.slice(0, middle).slice(-2)]) {
      const halves = cut(ring, line);
      if (halves.every((half) => Math.abs(polygonArea(half)) > blockArea * SLIVER)) return halves;
    }
  }
}

function cityLimits(random: Random): (point: Point) => boolean {
  const lobes = [2, 3, 5].map((count) => ({ count, turn: random.next() * 2 * Math.PI }));
  return ([x, y]) => {
    const angle = Math.atan2(y, x);
    const swell = lobes.reduce((sum, { count, turn }) => sum + (Math.sin(count * angle + turn) * 0.3) / count, 0);
    return Math.hypot(x / 1.1, y * 1.05) < RADIUS * (1 + swell);
  };
}

/** Makes the river meander and the shore curve, and the streets near them follow. It never folds the plane. */
export function bend([x, y]: Point): Point {
  const near = (line: Line, reach: number) => Math.exp(-(((along([x, y], line.angle) - line.offset) / reach) ** 2));
  const meander = (330 * Math.sin(y / 800) + 70 * Math.sin(y / 290)) * near(RIVER, 850);
  const bay = 300 * Math.sin(x / 850 + 2) * near(SHORE, 900);
  return [x + meander + 0.12 * y, y + bay];
}
