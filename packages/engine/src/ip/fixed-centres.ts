import { type Clusters, districtsOf } from "../clusters/clusters.ts";
import type { Assignment } from "../region/region.ts";
import { finishPlan } from "../search/accept.ts";
import type { Meter } from "../search/meter.ts";
import { Hess, type Seat } from "./hess.ts";
import { addRules } from "./rule-rows.ts";
import { type Point, type SiteCost, Sites, squaredKm } from "./seats.ts";
import { solveContiguous } from "./solve.ts";

/** A cluster may join this many of its nearest centres, and its own district's. */
const NEAREST_CENTRES = 4;
/** With centres fixed the result is only a heuristic, so the last fraction of the gap is not worth its time. */
export const HEURISTIC_SOLVE = { gap: 2e-4, nodes: 100 };

export type Centre = Point & { cluster: number };

/** The best centre of each district. */
export function centresOf(sites: Sites, districts: number[][]): Centre[] {
  return districts.map((members) => sites.nearest(sites.middleOf(members), members));
}

/** For each point, the clusters that have it among their nearest. */
export function nearbyClusters(sites: Sites, points: Point[], nearest = NEAREST_CENTRES): Set<number>[] {
  const nearby = points.map(() => new Set<number>());
  for (const cluster of sites.of.keys()) {
    const middle = sites.middleOf([cluster]);
    const distances = points.map((point) => squaredKm(point, middle));
    const ranked = [...points.keys()].sort((a, b) => distances[a] - distances[b]);
    for (const point of ranked.slice(0, nearest)) nearby[point].add(cluster);
  }
  return nearby;
}

/** One seat for each centre, with far pairs left out; `districts`, a known plan, stays possible where it holds the centres. */
export function seatsAt(sites: Sites, centres: Centre[], districts: number[][]): Seat[] {
  const nearby = nearbyClusters(sites, centres);
  return centres.map((centre, at) => {
    const own = districts.find((members) => members.includes(centre.cluster)) ?? [];
    return sites.seat(centre, centre.cluster, new Set([centre.cluster, ...own, ...nearby[at]]));
  });
}

const DISTANCE_COSTS: SiteCost[] = [
  (people, squared) => people * squared,
  (people, squared) => people * Math.sqrt(squared),
  (_, squared) => squared,
  (_, squared) => Math.sqrt(squared),
];

/** Four integer-program plans around the centres of `start`, each under another measure of distance. */
export async function plansByDistance(clusters: Clusters, meter: Meter, start: Assignment): Promise<Assignment[]> {
  const districts = districtsOf(clusters, start);
  const plans: Assignment[] = [];
  for (const siteCost of DISTANCE_COSTS) {
    const usual = siteCost(clusters.goal.book.ideal / clusters.count || 1, 1) * clusters.count;
    const sites = new Sites(clusters, (people, squared) => siteCost(people, squared) / usual);
    const hess = new Hess(clusters, seatsAt(sites, centresOf(sites, districts), districts));
    addRules(hess);
    let best = start;
    const offer = (plan: Assignment) => {
      const finished = finishPlan(clusters.goal, plan);
      if (finished.acceptable) best = finished.plan;
      return finished;
    };
    const share = meter.stage(1 / 8);
    await solveContiguous(hess, share, { ...HEURISTIC_SOLVE, start: () => districtsOf(clusters, best), offer });
    plans.push(best);
  }
  return plans;
}
