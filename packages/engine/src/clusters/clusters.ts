import { type Message, message } from "@wardroom/schema/messages/message";
import { buildGraph, connectedPieces, type Edge, edgesOf, type Graph } from "../region/graph.ts";
import { type Assignment, allUnits, groupMembers, populationOf, type Region } from "../region/region.ts";
import { explainImpossible } from "../rules/feasibility.ts";
import { fixedUnits } from "../search/accept.ts";
import { compileGoal, type Goal } from "../search/objectives.ts";
import type { Problem } from "../search/search.ts";
import { sweepPositions } from "./sweep-order.ts";

/**
 * A problem restated over clusters: the sets of units that must share a district, because they form a group kept
 * whole, are listed together, or are pinned or locked to one district. Clusters are numbered along the long axis.
 */
export interface Clusters {
  goal: Goal;
  count: number;
  units: number[][];
  clusterOf: Int32Array;
  population: Float64Array;
  /** The band for a district's population, narrowed by any cap on spread. */
  low: number;
  high: number;
  /** Adjacent clusters that may share a district. */
  graph: Graph;
  /** The district that a cluster must be in, or 0. */
  fixed: Uint16Array;
  /** The clusters that each one may not share a district with. */
  rivals: number[][];
  /** A cluster may be in several pieces, which its district must join. Contiguity is judged on this graph. */
  pieces: { graph: Graph; of: number[][]; cluster: number[] };
  /** Why no plan exists, where that is already plain. */
  impossible: Message | null;
}

export function clusterProblem(problem: Problem): Clusters {
  const goal = compileGoal({ ...problem, region: measuredPart(problem) });
  const { book } = goal;
  const held = fixedUnits(goal);
  const units = tiedUnits(goal, held);
  const clusterOf = positionsIn(units, book.region.ids.length);
  const fixed = new Uint16Array(units.length);
  for (const { unit, district } of held) fixed[clusterOf[unit]] = district;
  const rivals = findRivals(goal, clusterOf, fixed);
  const closed = new Set(problem.from ? problem.closed : []);
  const joinable = edgesOf(book.graph).filter((edge) => {
    const [a, b] = [clusterOf[edge.a], clusterOf[edge.b]];
    return a === b || !(rivals[a].has(b) || closed.has(fixed[a]) || closed.has(fixed[b]));
  });
  const contradicts =
    held.some(
      ({ unit, district }) => district < 1 || district > book.districts || fixed[clusterOf[unit]] !== district,
    ) ||
    rivals.some((others, cluster) => others.has(cluster)) ||
    units.some((own, at) => closed.has(fixed[at]) && own.some((unit) => problem.from?.[unit] !== fixed[at]));
  // The other districts must make up for one that strays, so it can use only part of the spread.
  const stray = book.maxSpread * (1 - 1 / Math.max(2, book.districts));
  return {
    goal,
    count: units.length,
    units,
    clusterOf,
    population: Float64Array.from(units, (own) => populationOf(book.region, own)),
    low: Math.max(book.low, book.ideal - stray),
    high: Math.min(book.high, book.ideal + stray),
    graph: contract(joinable, clusterOf, units.length),
    fixed,
    rivals: rivals.map((others) => [...others]),
    pieces: findPieces(joinable, clusterOf, units.length),
    impossible: explainImpossible(book) ?? (contradicts ? message("method.contradiction") : null),
  };
}

/** The region without what no rule or objective reads, which is most of the work of scoring a plan. */
function measuredPart({ region, rules: { shares, ranges, barriers } }: Problem): Region {
  return {
    ...region,
    hulls: null,
    attributes: shares?.length || ranges?.length ? region.attributes : [],
    barriers: barriers?.length ? region.barriers : [],
  };
}

function tiedUnits({ book }: Goal, held: ReturnType<typeof fixedUnits>): number[][] {
  const byDistrict: number[][] = [];
  for (const { unit, district } of held) {
    byDistrict[district] ??= [];
    byDistrict[district].push(unit);
  }
  const groups = book.keepWhole ? groupMembers(book.keepWhole) : [];
  const ties = [...groups, ...book.together.map(({ units }) => units), ...byDistrict.filter(Boolean)];
  const links = ties.flatMap((units) => units.slice(1).map((b) => ({ a: units[0], b, border: 0 })));
  const position = sweepPositions(book);
  return connectedPieces(buildGraph(position.length, links), allUnits(book.region))
    .map((units) => ({ units, at: units.reduce((sum, unit) => sum + position[unit], 0) / units.length }))
    .sort((a, b) => a.at - b.at)
    .map(({ units }) => units);
}

function positionsIn(sets: number[][], unitCount: number): Int32Array {
  const positions = new Int32Array(unitCount);
  sets.forEach((units, position) => {
    for (const unit of units) positions[unit] = position;
  });
  return positions;
}

function findRivals({ book }: Goal, clusterOf: Int32Array, fixed: Uint16Array): Set<number>[] {
  const rivals = Array.from(fixed, () => new Set<number>());
  const lists = [
    [...fixed.keys()].filter((cluster) => fixed[cluster] > 0),
    ...book.apart.map(({ units }) => units.map((unit) => clusterOf[unit])),
    ...book.barriers.flatMap(({ cost, crossings }) =>
      cost === null ? crossings.map(({ a, b }) => [clusterOf[a], clusterOf[b]]) : [],
    ),
  ];
  for (const list of lists) {
    for (let one = 0; one < list.length; one++) {
      for (let other = 0; other < list.length; other++) if (one !== other) rivals[list[one]].add(list[other]);
    }
  }
  return rivals;
}

/** The graph between sets of units, in which `border` adds up the edges between two sets. */
export function contract(edges: Edge[], setOf: Int32Array, count: number): Graph {
  const merged = new Map<number, Edge>();
  for (const edge of edges) {
    const a = Math.min(setOf[edge.a], setOf[edge.b]);
    const b = Math.max(setOf[edge.a], setOf[edge.b]);
    if (a !== b) merged.set(a * count + b, { a, b, border: edge.border + (merged.get(a * count + b)?.border ?? 0) });
  }
  return buildGraph(count, [...merged.values()]);
}

function findPieces(edges: Edge[], clusterOf: Int32Array, count: number): Clusters["pieces"] {
  const inner = edges.filter(({ a, b }) => clusterOf[a] === clusterOf[b]);
  const pieces = connectedPieces(buildGraph(clusterOf.length, inner), [...clusterOf.keys()]);
  const cluster = pieces.map(([unit]) => clusterOf[unit]);
  const of = Array.from({ length: count }, (): number[] => []);
  for (const [piece, owner] of cluster.entries()) of[owner].push(piece);
  return { graph: contract(edges, positionsIn(pieces, clusterOf.length), pieces.length), of, cluster };
}

/** From districts, as lists of clusters, to a plan over units. */
export function planOf({ units, clusterOf }: Clusters, districts: readonly (readonly number[])[]): Assignment {
  const plan = new Uint16Array(clusterOf.length);
  districts.forEach((members, position) => {
    for (const cluster of members) for (const unit of units[cluster]) plan[unit] = position + 1;
  });
  return plan;
}

/** From a valid plan over units to its districts, as lists of clusters. */
export function districtsOf({ units, goal }: Clusters, plan: Assignment): number[][] {
  const districts = Array.from({ length: goal.book.districts }, (): number[] => []);
  for (const [cluster, [unit]] of units.entries()) districts[plan[unit] - 1].push(cluster);
  return districts;
}
