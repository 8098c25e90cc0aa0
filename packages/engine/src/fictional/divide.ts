import { connectedPieces } from "../region/graph.ts";
import { populationOf, type Region } from "../region/region.ts";
import type { Random } from "../search/random.ts";
import { along, type Point } from "./convex.ts";

const TRIES = 40;

export interface Land {
  region: Region;
  centres: Point[];
  random: Random;
}

/** `slack` is how far a cut may miss its share of people; `wiggle` how far it wanders, as a share of the land's width. */
interface Style {
  slack: number;
  wiggle: number;
}

/** Divides connected units into `count` connected parts with about the same number of people, by halving. */
export function divide(land: Land, units: number[], count: number, style: Style): number[][] {
  if (count === 1 || units.length < 2) return [units];
  const first = count >> 1;
  const wanted = (populationOf(land.region, units) * first) / count;
  let best = { miss: Infinity, halves: [units, []] };
  for (let attempt = 0; attempt < TRIES && best.miss > style.slack * wanted; attempt++) {
    const halves = halve(land, units, wanted * (1 + (land.random.next() - 0.5) * style.slack * 2), style.wiggle);
    const miss = Math.abs(populationOf(land.region, halves[0]) - wanted);
    if (miss < best.miss) best = { miss, halves };
  }
  return [...divide(land, best.halves[0], first, style), ...divide(land, best.halves[1], count - first, style)];
}

function halve({ region, centres, random }: Land, units: number[], people: number, wiggle: number): number[][] {
  const width = (angle: number) => {
    const offsets = units.map((unit) => along(centres[unit], angle));
    return offsets.reduce((a, b) => Math.max(a, b)) - offsets.reduce((a, b) => Math.min(a, b));
  };
  const [angle] = [0, 1, 2].map(() => random.next() * 2 * Math.PI).sort((a, b) => width(b) - width(a));
  const [span, shift] = [width(angle), random.next() * 2 * Math.PI];
  const depth = (point: Point) =>
    along(point, angle) + wiggle * span * Math.sin((along(point, angle + Math.PI / 2) / span) * 14 + shift);
  const inOrder = units
    .map((unit) => ({ unit, depth: depth(centres[unit]) }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ unit }) => unit);
  let taken = 1;
  for (let sum = region.population[inOrder[0]]; sum < people && taken < units.length - 1; taken++) {
    sum += region.population[inOrder[taken]];
  }
  // Whatever the cut strands goes to the side that surrounds it.
  const [near, ...stranded] = connectedPieces(region.graph, inOrder.slice(0, taken));
  const [far, ...enclosed] = connectedPieces(region.graph, [...inOrder.slice(taken), ...stranded.flat()]);
  return [[...near, ...enclosed.flat()], far];
}
