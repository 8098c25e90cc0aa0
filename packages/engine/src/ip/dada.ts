import { InputError } from "@wardroom/schema/messages/input-error";
import { clustersByGroup } from "../clusters/cluster-totals.ts";
import { type Clusters, clusterProblem, districtsOf } from "../clusters/clusters.ts";
import { weightOf } from "../clusters/district-loss.ts";
import { findLevel } from "../region/lookup.ts";
import { Incumbent, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Search } from "../search/search.ts";
import { Starts } from "../search/starts.ts";
import { givenPlan, goodPlan } from "../search/warm-start.ts";
import { type Centre, centresOf, HEURISTIC_SOLVE, nearbyClusters, seatsAt } from "./fixed-centres.ts";
import { Hess } from "./hess.ts";
import { addLoss, addRules, requireLinear } from "./rule-rows.ts";
import { type Point, Sites, squaredKm } from "./seats.ts";
import { solveContiguous, solveOnce } from "./solve.ts";

/** Step 1 weighs this many candidates around each district of the starting plan. */
const CANDIDATES_PER_DISTRICT = 4;
const MOST_CLUSTERS = 30_000;

/**
 * The paper's three steps: choose centres among a coarser level's centroids, without contiguity; move each to its
 * nearest unit; solve with those centres fixed and with contiguity. Then recentre and solve again while that helps.
 */
export const dadaSearch: Search = async (problem, budget, control) => {
  const meter = new Meter(budget, control);
  const clusters = clusterProblem(problem);
  requireLinear(clusters.goal, "dada");
  if (weightOf(clusters.goal, "wsd") === 0) throw new InputError("dada.needsWsd");
  if (clusters.impossible) return noPlan("dada", meter, clusters.impossible);
  if (clusters.count > MOST_CLUSTERS) throw new InputError("dada.tooBig", { count: clusters.count });
  const incumbent = new Incumbent(clusters.goal, meter);
  for (const plan of [givenPlan(clusters), await goodPlan(clusters, meter)]) if (plan) incumbent.offer(plan);
  const starts = new Starts(clusters, meter);
  const first = incumbent.best ? null : await starts.first();
  if (first) incumbent.offer(first);
  if (starts.noneExists) incumbent.raiseFloor(Infinity);
  const best = () => (incumbent.best ? districtsOf(clusters, incumbent.best.plan) : []);
  if (!incumbent.best || meter.spent()) return incumbent.outcome("dada");

  const sites = new Sites(clusters);
  const tried = new Set<string>();
  const solveAround = async (centres: Centre[]) => {
    const key = JSON.stringify(centres.toSorted((a, b) => a.cluster - b.cluster));
    if (meter.spent() || tried.has(key)) return false;
    tried.add(key);
    const hess = new Hess(clusters, seatsAt(sites, centres, best()));
    addRules(hess);
    addLoss(hess);
    const share = meter.stage(1 / 2, meter.stepsLeft);
    await solveContiguous(hess, share, { ...HEURISTIC_SOLVE, start: best, offer: (plan) => incumbent.offer(plan) });
    meter.steps += share.steps;
    return true;
  };
  const points = await chooseCentres(clusters, sites, best(), meter);
  if (points) await solveAround(snapToUnits(sites, points));
  while (await solveAround(centresOf(sites, best())));
  return incumbent.outcome("dada");
};

/** Step 1. Only the centres are kept from it, so clusters may be shared between seats, which is far quicker. */
async function chooseCentres(clusters: Clusters, sites: Sites, districts: number[][], meter: Meter) {
  const candidates = candidateCentres(clusters, sites);
  const middles = districts.map((members) => sites.middleOf(members));
  const nearby = nearbyClusters(sites, middles, 3);
  const reach = new Map<Point, number[]>();
  middles.forEach((middle, at) => {
    const ranked = candidates.toSorted((a, b) => squaredKm(a, middle) - squaredKm(b, middle));
    for (const point of ranked.slice(0, CANDIDATES_PER_DISTRICT)) {
      reach.set(point, [...(reach.get(point) ?? []), ...districts[at], ...nearby[at]]);
    }
  });
  const points = [...reach.keys()];
  const seats = [...reach].map(([point, members]) => sites.seat(point, null, new Set(members)));
  const hess = new Hess(clusters, seats, true);
  const { solution } = await solveOnce(hess, meter.stage(1 / 4), { gap: 0.005, nodes: 20, start: () => districts });
  return solution && [...hess.read(solution).keys()].map((seat) => points[seat]);
}

/** The centroids of the level asked for, or else of the finest one; the units themselves if none is fine enough. */
function candidateCentres(clusters: Clusters, sites: Sites): Point[] {
  const { problem, book } = clusters.goal;
  const { region } = book;
  const level = problem.level
    ? findLevel(region, problem.level)
    : region.levels.toSorted((a, b) => b.groupNames.length - a.groupNames.length)[0];
  const groups = level ? clustersByGroup(clusters, level).filter((members) => members.length > 0) : [];
  const fineEnough = groups.length >= 2 * book.districts && groups.length < clusters.count;
  return fineEnough ? groups.map((members) => sites.middleOf(members)) : sites.of.flat();
}

/** Step 2. No two centres get the same cluster. */
function snapToUnits(sites: Sites, points: Point[]): Centre[] {
  const free = new Set(sites.of.keys());
  return points.map((point) => {
    const centre = sites.nearest(point, [...free]);
    free.delete(centre.cluster);
    return centre;
  });
}
