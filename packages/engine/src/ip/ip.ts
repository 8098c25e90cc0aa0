import { InputError } from "@wardroom/schema/messages/input-error";
import { wsdSites } from "../clusters/cluster-totals.ts";
import { clusterProblem, districtsOf } from "../clusters/clusters.ts";
import { Incumbent, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Budget, Control, Outcome, Problem } from "../search/search.ts";
import { givenPlan, goodPlan } from "../search/warm-start.ts";
import { Hess } from "./hess.ts";
import { addLoss, addRules, requireLinear } from "./rule-rows.ts";
import { allSeats } from "./seats.ts";
import { solveContiguous } from "./solve.ts";

/** Pairs of a cluster and a centre. Beyond this the solver does not finish even its first relaxation in minutes. */
const MOST_PAIRS = 100_000;

interface IpOptions {
  /** 0 uses Shirabe's flows alone. */
  roundsOfCuts?: number;
  /** Start with no plan from annealing. */
  cold?: boolean;
}

/** The Hess program with every unit, or whole group, as a possible centre: a proof, or a bound if the budget ends. */
export async function ipSearch(
  problem: Problem,
  budget: Budget,
  control: Control,
  { roundsOfCuts, cold }: IpOptions = {},
): Promise<Outcome> {
  const meter = new Meter(budget, control);
  const clusters = clusterProblem(problem);
  requireLinear(clusters.goal, "ip");
  if (clusters.impossible) return noPlan("ip", meter, clusters.impossible);
  const { count } = clusters;
  if (count * wsdSites(clusters).region.ids.length > MOST_PAIRS) throw new InputError("ip.tooBig", { count });
  const incumbent = new Incumbent(clusters.goal, meter);
  for (const plan of [givenPlan(clusters), cold ? null : await goodPlan(clusters, meter)]) {
    if (plan) incumbent.offer(plan);
  }
  const hess = new Hess(clusters, allSeats(clusters));
  addRules(hess);
  addLoss(hess);
  const complete = await solveContiguous(hess, meter, {
    roundsOfCuts,
    start: () => incumbent.best && districtsOf(clusters, incumbent.best.plan),
    offer: (plan) => incumbent.offer(plan),
    onFloor: (loss) => incumbent.raiseFloor(loss),
  });
  if (complete) incumbent.raiseFloor(Infinity);
  return incumbent.outcome("ip");
}
