import { InputError } from "@wardroom/schema/messages/input-error";
import type { Rules } from "@wardroom/schema/rules";
import type { LonLat } from "@wardroom/schema/text";
import { buildGraph, edgesOf, type Graph, neighborsOf } from "../region/graph.ts";
import { findAttribute, findBarrier, findLevel, findUnit } from "../region/lookup.ts";
import {
  type Attribute,
  type Barrier,
  type Crossing,
  type Level,
  populationOf,
  type Region,
} from "../region/region.ts";

/** Rules resolved against one region. The scorer and every search method read them from here and nowhere else. */
export interface RuleBook {
  region: Region;
  districts: number;
  tolerance: number;
  /** Total / K, and the band around it; both ends are allowed. */
  ideal: number;
  low: number;
  high: number;
  /** Adjacency under these rules: with or without touches at a point. */
  graph: Graph;
  /** Infinity where there is no cap. */
  maxSpread: number;
  keepWhole: Level | null;
  maxPieces: { level: Level; pieces: number } | null;
  /** A null cost is a hard barrier. */
  barriers: { name: string; cost: number | null; crossings: Crossing[] }[];
  pins: { name: string; unit: number; district: number }[];
  apart: { name: string; units: number[] }[];
  together: { name: string; units: number[] }[];
  shares: { attribute: Attribute; over: number; districts: number }[];
  /** `most` is Infinity and `cost` 0 where not set. */
  ranges: { attribute: Attribute; most: number; cost: number }[];
}

/** Lets a population exactly on a limit pass, whatever the rounding. */
export const ROUNDING_SLACK = 1e-7;

export function defaultRules(region: Region): Rules {
  return { districts: region.districts, tolerance: region.tolerance };
}

/** Throws an InputError where the rules name something that the region does not have. */
export function compileRules(region: Region, rules: Rules = defaultRules(region)): RuleBook {
  const { districts, tolerance } = rules;
  const ideal = populationOf(region) / districts;
  const graph = rules.pointContiguity
    ? buildGraph(region.ids.length, [...edgesOf(region.graph), ...edgesOf(region.corners)])
    : region.graph;
  const unitList = ({ name, units }: { name?: string; units: string[] }) => ({
    name: name ?? units.slice(0, 3).join(", "),
    units: [...new Set(units)].map((id) => findUnit(region, id)),
  });
  return {
    region,
    districts,
    tolerance,
    ideal,
    low: ideal * (1 - tolerance) - ROUNDING_SLACK,
    high: ideal * (1 + tolerance) + ROUNDING_SLACK,
    graph,
    maxSpread: (rules.maxSpread ?? Infinity) + ROUNDING_SLACK,
    keepWhole: rules.keepWhole ? findLevel(region, rules.keepWhole) : null,
    maxPieces: rules.maxPieces ? { ...rules.maxPieces, level: findLevel(region, rules.maxPieces.level) } : null,
    barriers: (rules.barriers ?? []).map(({ name, cost, stretch }) => {
      const barrier = findBarrier(region, name);
      const crossings = adjacentCrossings(barrier, graph).filter(({ at }) => !stretch || liesBetween(at, ...stretch));
      return { name: barrier.name, cost: cost ?? null, crossings };
    }),
    pins: (rules.pins ?? []).map(({ name, unit, district }) => {
      if (district > districts) throw new InputError("rules.pinBeyond", { name: name ?? unit, district, districts });
      return { name: name ?? unit, unit: findUnit(region, unit), district };
    }),
    apart: (rules.apart ?? []).map(unitList),
    together: (rules.together ?? []).map(unitList),
    shares: (rules.shares ?? []).map((share) => {
      const attribute = findAttribute(region, share.attribute);
      if (!attribute.shareOf) throw new InputError("rules.notAShare", { name: attribute.name });
      return { ...share, attribute };
    }),
    ranges: (rules.ranges ?? []).map(({ attribute, most = Infinity, cost = 0 }) => ({
      attribute: findAttribute(region, attribute),
      most,
      cost,
    })),
  };
}

export function adjacentCrossings(barrier: Barrier, graph: Graph): Crossing[] {
  return barrier.crossings.filter(({ a, b }) => neighborsOf(graph, a).includes(b));
}

/** Measured along the straight line between the ends, since a barrier may be many loose segments. */
function liesBetween(point: LonLat, from: LonLat, to: LonLat): boolean {
  const shrink = Math.cos((from[1] * Math.PI) / 180) ** 2;
  const along = (p: LonLat) => (p[0] - from[0]) * (to[0] - from[0]) * shrink + (p[1] - from[1]) * (to[1] - from[1]);
  return along(point) >= 0 && along(point) <= along(to);
}
