import type { Objective } from "@wardroom/schema/search-names";
import { diameter, schwartzberg, weightedSquaredDistance } from "../measures/shape.ts";
import { edgesOf, type Graph } from "../region/graph.ts";
import type { Goal } from "../search/objectives.ts";
import { crossingTolls, gather, pairGraph, sumOver, totalOf, wsdSites } from "./cluster-totals.ts";
import { type Clusters, contract } from "./clusters.ts";
import { type Gauge, movedGauge, piecesGauge, rangeGauge } from "./district-rules.ts";

/** Up to this many clusters, the distance between each pair is worth remembering. */
const MOST_CLUSTERS_PAIRED = 600;

export function weightOf({ terms }: Goal, objective: Objective): number {
  return terms.find((term) => term.objective === objective)?.weight ?? 0;
}

/**
 * One district's part of the goal's loss. Summed over a plan it leaves out `spread` and `diameter`, which do not add
 * up, and it understates `moved` where two districts want the same number. It never overstates.
 */
export function lossGauge(clusters: Clusters): Gauge {
  const { terms, book, rangeCosts } = clusters.goal;
  const parts = terms.map(({ objective, weight }) => ({ weight, gauge: objectiveGauge(clusters, objective) }));
  book.ranges.forEach(({ attribute }, at) => {
    if (rangeCosts[at] > 0) parts.push({ weight: rangeCosts[at], gauge: rangeGauge(clusters, attribute) });
  });
  const tolls = crossingTolls(clusters);
  if (tolls.any) {
    const { inner } = borderGauges(tolls.between);
    parts.push({ weight: 1, gauge: (members) => sumOver(tolls.inside, members) + inner(members) / 2 });
  }
  return (members) => parts.reduce((sum, { weight, gauge }) => sum + weight * gauge(members), 0);
}

function objectiveGauge(clusters: Clusters, objective: Objective): Gauge {
  const { level } = clusters.goal;
  switch (objective) {
    case "schwartzberg":
      return raggednessGauge(clusters, 1);
    case "polsby-popper":
      return raggednessGauge(clusters, 2);
    case "cut-edges": {
      const { outer } = borderGauges(pairGraph(clusters));
      return (members) => outer(members) / 2;
    }
    case "wsd": {
      const sites = wsdSites(clusters);
      return (members) => weightedSquaredDistance(sites.region, gather(sites.of, members));
    }
    case "splits":
      return level ? piecesGauge(clusters, level) : () => 0;
    case "moved":
      return movedGauge(clusters);
    case "spread":
    case "diameter":
      return () => 0;
  }
}

function raggednessGauge(clusters: Clusters, power: number): Gauge {
  const { region, graph, districts } = clusters.goal.book;
  const areas = totalOf(clusters, (unit) => region.area[unit]);
  const coasts = totalOf(clusters, (unit) => region.outerBorder[unit]);
  const { outer } = borderGauges(contract(edgesOf(graph), clusters.clusterOf, clusters.count));
  return (members) => {
    const area = sumOver(areas, members);
    const perimeter = sumOver(coasts, members) + outer(members);
    return area > 0 && perimeter > 0 ? (1 - schwartzberg(area, perimeter) ** power) / districts : 0;
  };
}

/** The total `border` of the arcs from a district's members to other members, and to the rest. */
function borderGauges({ offsets, neighbors, border }: Graph): { inner: Gauge; outer: Gauge } {
  const inside = new Uint8Array(offsets.length);
  const toward = (side: number) => (members: readonly number[]) => {
    let total = 0;
    for (const cluster of members) inside[cluster] = 1;
    for (const cluster of members) {
      for (let arc = offsets[cluster]; arc < offsets[cluster + 1]; arc++) {
        if (inside[neighbors[arc]] === side) total += border[arc];
      }
    }
    for (const cluster of members) inside[cluster] = 0;
    return total;
  };
  return { inner: toward(1), outer: toward(0) };
}

export function diameterGauge({ goal, units, count }: Clusters): Gauge {
  const measure: Gauge = (members) => diameter(goal.book.region, gather(units, members));
  if (count > MOST_CLUSTERS_PAIRED) return measure;
  const between = new Float64Array(count * count).fill(-1);
  return (members) => {
    let longest = 0;
    for (let one = 0; one < members.length; one++) {
      for (let other = 0; other <= one; other++) {
        const pair = members[one] * count + members[other];
        if (between[pair] < 0) between[pair] = measure([members[one], members[other]]);
        if (between[pair] > longest) longest = between[pair];
      }
    }
    return longest;
  };
}
