import type { LonLat } from "@wardroom/schema/text";
import type { Graph } from "./graph.ts";

/** The district of each unit, in the region's unit order: 1 to K, or 0 for unassigned. */
export type Assignment = Uint16Array;

/** A coarser grouping of units, such as wards. */
export interface Level {
  name: string;
  /** Position in `groupNames`, or -1 for a unit in no group. */
  groupOf: Int32Array;
  groupNames: string[];
}

export interface Attribute {
  name: string;
  /** NaN where a unit has no value. */
  values: Float64Array;
  /** What a count is a share of; null for a value such as income. */
  shareOf: Float64Array | null;
}

/** Two units that touch, along a side or at a point, whose inner points lie across a barrier. */
export interface Crossing {
  a: number;
  b: number;
  at: LonLat;
}

export interface Barrier {
  name: string;
  crossings: Crossing[];
}

/** Unit u's convex hull is the points `offsets[u]` up to `offsets[u + 1]`, in metres. */
export interface Hulls {
  offsets: Int32Array;
  x: Float64Array;
  y: Float64Array;
}

/**
 * All that measuring and searching need, as plain data that can be posted to a worker. Arrays are in unit order.
 * Lengths are metres in a projection conformal at the region. What is only drawn lives apart, with the shapes.
 */
export interface Region {
  name: string;
  districts: number;
  tolerance: number;
  unitNoun: string;
  fictional: boolean;
  attribution: string;
  ids: string[];
  population: Float64Array;
  /** All 0 where the source has no shapes. */
  area: Float64Array;
  /** The part of each unit's perimeter that it shares with no other. */
  outerBorder: Float64Array;
  /** Null where the source has no positions. */
  centroids: { x: Float64Array; y: Float64Array } | null;
  hulls: Hulls | null;
  /** Units that share a border or are linked across water. */
  graph: Graph;
  /** Units that touch only at a point. */
  corners: Graph;
  levels: Level[];
  attributes: Attribute[];
  barriers: Barrier[];
  places: { name: string; unit: number; at: LonLat }[];
  plans: { name: string; assignment: Assignment }[];
}

export function allUnits(region: Region): number[] {
  return Array.from(region.ids.keys());
}

export function populationOf(region: Region, units: Iterable<number> = region.ids.keys()): number {
  let people = 0;
  for (const unit of units) people += region.population[unit];
  return people;
}

export function groupMembers(level: Level): number[][] {
  const members = level.groupNames.map((): number[] => []);
  level.groupOf.forEach((group, unit) => {
    if (group >= 0) members[group].push(unit);
  });
  return members;
}

/** A unit's own share or value; NaN where it has none. */
export function unitValue({ values, shareOf }: Attribute, unit: number): number {
  if (!shareOf) return values[unit];
  return shareOf[unit] > 0 ? values[unit] / shareOf[unit] : Number.NaN;
}
