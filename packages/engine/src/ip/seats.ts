import { sumOver, wsdSites } from "../clusters/cluster-totals.ts";
import type { Clusters } from "../clusters/clusters.ts";
import { weightOf } from "../clusters/district-loss.ts";
import { SQUARE_METRES_PER_KM2 } from "../measures/shape.ts";
import { neighborsOf } from "../region/graph.ts";
import type { Seat } from "./hess.ts";

export interface Point {
  x: number;
  y: number;
}

/** What one site costs, from its people and its squared distance in km² from the centre. */
export type SiteCost = (people: number, squared: number) => number;

/** The units, or whole groups, that can be centres, and what it costs to put a cluster with a centre. */
export class Sites {
  /** The sites of each cluster. */
  readonly of: (Point & { cluster: number; people: number })[][];
  private readonly siteCost: SiteCost;

  constructor(clusters: Clusters, siteCost?: SiteCost) {
    const { region, of } = wsdSites(clusters);
    const { centroids, population } = region;
    const weight = weightOf(clusters.goal, "wsd");
    this.siteCost = siteCost ?? ((people, squared) => weight * people * squared);
    this.of = of.map((sites, cluster) =>
      sites.map((site) => ({
        cluster,
        people: population[site],
        x: centroids?.x[site] ?? 0,
        y: centroids?.y[site] ?? 0,
      })),
    );
  }

  seat(at: Point, centre: number | null, members: Iterable<number>): Seat {
    const costOf = (cluster: number) =>
      this.of[cluster].reduce((sum, site) => sum + this.siteCost(site.people, squaredKm(site, at)), 0);
    return { centre, costs: new Map([...members].map((cluster) => [cluster, costOf(cluster)])) };
  }

  /** The centre of population; for an empty district, of its sites. */
  middleOf(members: number[]): Point {
    const sites = members.flatMap((cluster) => this.of[cluster]);
    const weight = sites.some(({ people }) => people > 0) ? (site: { people: number }) => site.people : () => 1;
    const total = sites.reduce((sum, site) => sum + weight(site), 0);
    const mean = (axis: "x" | "y") => sites.reduce((sum, site) => sum + weight(site) * site[axis], 0) / total;
    return { x: mean("x"), y: mean("y") };
  }

  nearest(at: Point, members: number[]) {
    return members
      .flatMap((cluster) => this.of[cluster])
      .reduce((best, site) => (squaredKm(site, at) < squaredKm(best, at) ? site : best));
  }
}

export const squaredKm = (a: Point, b: Point): number => ((a.x - b.x) ** 2 + (a.y - b.y) ** 2) / SQUARE_METRES_PER_KM2;

/**
 * Every seat that the best plan could need. Without `wsd` a centre means nothing, so a district's most populous
 * cluster is its centre; that gives each plan one solution, and leaves the small clusters too few people for a seat.
 */
export function allSeats(clusters: Clusters): Seat[] {
  const sites = new Sites(clusters);
  const { population, low } = clusters;
  if (weightOf(clusters.goal, "wsd") > 0) {
    return sites.of.flatMap((own, centre) => {
      const members = withinReach(clusters, centre, new Set());
      return own.map((site) => sites.seat(site, centre, members));
    });
  }
  const larger = new Set<number>();
  const largestFirst = [...population.keys()].sort((a, b) => population[b] - population[a]);
  return largestFirst.flatMap((centre, rank) => {
    const members = withinReach(clusters, centre, larger);
    larger.add(centre);
    return rank > 0 && sumOver(population, members) < low ? [] : [sites.seat(sites.of[centre][0], centre, members)];
  });
}

/** The clusters that a path with no more than a district's people, and none that is `taken`, joins to the centre. */
function withinReach({ graph, population, high, rivals }: Clusters, centre: number, taken: Set<number>): number[] {
  const barred = new Set([...taken, ...rivals[centre]]);
  const people = new Map([[centre, population[centre]]]);
  const waiting = new Set([centre]);
  for (const cluster of waiting) {
    waiting.delete(cluster);
    for (const neighbor of neighborsOf(graph, cluster)) {
      const along = (people.get(cluster) as number) + population[neighbor];
      if (barred.has(neighbor) || along > high || along >= (people.get(neighbor) ?? Infinity)) continue;
      people.set(neighbor, along);
      waiting.add(neighbor);
    }
  }
  return [...people.keys()];
}
