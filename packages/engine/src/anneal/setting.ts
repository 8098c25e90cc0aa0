import type { Objective } from "@wardroom/schema/search-names";
import type { Graph } from "../region/graph.ts";
import type { Level } from "../region/region.ts";
import { hasWholePeople } from "../rules/band-arithmetic.ts";
import { withoutHardCrossings } from "../rules/joinable.ts";
import { unitTies } from "../rules/ties.ts";
import { fixedUnits } from "../search/accept.ts";
import type { Goal } from "../search/objectives.ts";
import { contractWhere, FREE, type Model } from "./model.ts";
import { holdings } from "./terms/holdings.ts";
import { inKilometres, type Positions } from "./terms/inertia.ts";

/** What every run of one search shares, as plain data that can be posted to a thread. */
export interface Setting {
  goal: Goal;
  districts: number;
  wholePeople: boolean;
  /** Units may stay or become unassigned: the districts need not cover the region. */
  partial: boolean;
  /** The finest model: units, merged where the rules let them move only together. */
  model: Model;
  /** Its graph without the arcs that cross a hard barrier. */
  joinable: Graph;
  /** For each unit, the set of unconnected nodes that it must share a district with, or -1. Null if there is none. */
  tieOf: Int32Array | null;
  /** Units of different kinds never share a cluster, because a rule tells them apart. Null if none does. */
  kindOf: Int32Array | null;
  /** 1 for each district that may neither gain nor lose. */
  closed: Uint8Array;
  weights: Record<Objective, number>;
  /** The levels whose pieces are capped or counted. */
  countedLevels: Level[];
  /** Of each unit, and as `wsd` sees them: under a level kept whole, a unit lies at its group's centre. */
  positions: { units: Positions; wsd: Positions } | null;
  /** The starting plan by node, with 0 where it gives none. */
  start: Uint16Array | null;
  /** Whether district numbers and distance from the starting plan matter. */
  tethered: boolean;
}

export function prepare(goal: Goal, partial = false): Setting {
  const { book, problem } = goal;
  const weights = {
    ...{ schwartzberg: 0, "polsby-popper": 0, "cut-edges": 0, wsd: 0, diameter: 0, spread: 0, splits: 0, moved: 0 },
    ...Object.fromEntries(goal.terms.map(({ objective, weight }) => [objective, weight])),
  };
  const closed = new Uint8Array(book.districts + 1);
  closed[0] = partial ? 0 : 1;
  if (problem.from) for (const district of problem.closed ?? []) closed[district] = 1;
  const ties = unitTies(book);
  const model = finestModel(goal, ties, partial);
  const counted = [book.maxPieces?.level, weights.splits > 0 && goal.level];
  const countedLevels = [...new Set(counted.filter((level) => !!level))];
  const tieOf = looseTies(model, ties);
  const tethered = !!problem.from && (weights.moved > 0 || problem.maxMoved !== undefined);
  const features = [...countedLevels.map((level) => level.groupOf), tieOf, tethered && problem.from, keptApart(goal)];
  return {
    goal,
    districts: book.districts,
    wholePeople: hasWholePeople(book),
    partial,
    model,
    joinable: withoutHardCrossings(book, model, model.nodeOf),
    tieOf,
    kindOf: kinds(features.filter((feature) => !!feature)),
    closed,
    weights,
    countedLevels,
    positions: positionsOf(goal),
    start: problem.from ? startByNode(model, goal, problem.from) : null,
    tethered,
  };
}

function keptApart({ book }: Goal): Int32Array | null {
  if (book.apart.length === 0) return null;
  const marks = new Int32Array(book.region.ids.length).fill(-1);
  for (const { units } of book.apart) for (const unit of units) marks[unit] = unit;
  return marks;
}

/** Numbers each combination of features that occurs. */
function kinds(features: ArrayLike<number>[]): Int32Array | null {
  if (features.length === 0) return null;
  const numbers = new Map<string, number>();
  return new Int32Array(features[0].length).map((_, unit) => {
    const key = features.map((feature) => feature[unit]).join();
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) ?? 0;
  });
}

function positionsOf({ book, grouped }: Goal): Setting["positions"] {
  if (!book.region.centroids) return null;
  const units = inKilometres(book.region.centroids);
  if (!grouped?.region.centroids) return { units, wsd: units };
  const groups = inKilometres(grouped.region.centroids);
  const byUnit = (axis: Float64Array) => Float64Array.from(grouped.groupOf, (group) => axis[group]);
  return { units, wsd: { x: byUnit(groups.x), y: byUnit(groups.y) } };
}

function finestModel(goal: Goal, ties: Int32Array, partial: boolean): Model {
  const { region, graph, districts } = goal.book;
  const size = region.ids.length;
  const fixedTo = new Int32Array(size).fill(FREE);
  for (const { unit, district } of fixedUnits(goal)) {
    if (district <= districts && (district > 0 || partial)) fixedTo[ties[unit]] = district;
  }
  const units = {
    ...graph,
    size,
    nodeOf: Int32Array.from(region.ids.keys()),
    population: region.population,
    area: region.area,
    outerBorder: region.outerBorder,
    fixed: ties.map((tie) => fixedTo[tie]),
    pairs: new Float64Array(graph.neighbors.length).fill(1),
  };
  return contractWhere(units, (a, b) => ties[a] === ties[b]).model;
}

/** The ties that merging neighbours did not settle, numbered from 0. */
function looseTies({ nodeOf }: Model, ties: Int32Array): Int32Array | null {
  const numbers = new Map<number, number>();
  ties.forEach((tie, unit) => {
    if (nodeOf[unit] !== nodeOf[tie] && !numbers.has(tie)) numbers.set(tie, numbers.size);
  });
  return numbers.size > 0 ? ties.map((tie) => numbers.get(tie) ?? -1) : null;
}

/** A node that the starting plan splits goes where most of its people are. */
function startByNode(model: Model, { book }: Goal, from: Uint16Array): Uint16Array {
  const districts = Int32Array.from(from, (district) => (district > 0 && district <= book.districts ? district : -1));
  const { offsets, keys, amounts } = holdings(model, districts, { amounts: book.region.population });
  return new Uint16Array(model.size).map((_, node) => {
    let most = offsets[node];
    for (let entry = most; entry < offsets[node + 1]; entry++) if (amounts[entry] > amounts[most]) most = entry;
    return most < offsets[node + 1] ? keys[most] : 0;
  });
}
