import { buildGraph, type Edge, edgesOf, type Graph } from "../region/graph.ts";
import type { Level, Region } from "../region/region.ts";

/** A region whose units are a level's groups. */
export interface GroupedRegion {
  /** Has no levels, attributes, barriers, places or plans: map those rules through `groupOf`. */
  region: Region;
  /** Each unit's position in `region`. A unit in no group is a group of its own. */
  groupOf: Int32Array;
  members: number[][];
}

/**
 * Merges each group into one unit, centred by area. A group in several pieces looks whole here, so a plan that is
 * contiguous over groups still has to pass the scorer.
 */
export function contractLevel(region: Region, level: Level): GroupedRegion {
  const ids = [...level.groupNames];
  const groupOf = level.groupOf.map((group, unit) => (group >= 0 ? group : ids.push(region.ids[unit]) - 1));
  const members = ids.map((): number[] => []);
  groupOf.forEach((group, unit) => {
    members[group].push(unit);
  });
  const total = (value: (unit: number) => number) =>
    Float64Array.from(members, (units) => units.reduce((sum, unit) => sum + value(unit), 0));
  const weight = (unit: number) => region.area[unit] || 1;
  const weights = total(weight);
  const centre = (axis: Float64Array) => total((unit) => axis[unit] * weight(unit)).map((sum, at) => sum / weights[at]);
  const sides = mergeEdges(region.graph, groupOf, ids.length);
  const corners = [...mergeEdges(region.corners, groupOf, ids.length)].filter(([pair]) => !sides.has(pair));
  return {
    groupOf,
    members,
    region: {
      ...region,
      unitNoun: level.name,
      ids,
      population: total((unit) => region.population[unit]),
      area: total((unit) => region.area[unit]),
      outerBorder: total((unit) => region.outerBorder[unit]),
      centroids: region.centroids && { x: centre(region.centroids.x), y: centre(region.centroids.y) },
      hulls: null,
      graph: buildGraph(ids.length, [...sides.values()]),
      corners: buildGraph(ids.length, [...new Map(corners).values()]),
      levels: [],
      attributes: [],
      barriers: [],
      places: [],
      plans: [],
    },
  };
}

function mergeEdges(graph: Graph, groupOf: Int32Array, groupCount: number): Map<number, Edge> {
  const merged = new Map<number, Edge>();
  for (const edge of edgesOf(graph)) {
    const a = Math.min(groupOf[edge.a], groupOf[edge.b]);
    const b = Math.max(groupOf[edge.a], groupOf[edge.b]);
    const pair = a * groupCount + b;
    if (a !== b) merged.set(pair, { a, b, border: (merged.get(pair)?.border ?? 0) + edge.border });
  }
  return merged;
}
