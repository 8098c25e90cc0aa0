import { anneal } from "../anneal/anneal.ts";
import type { Clusters } from "../clusters/clusters.ts";
import type { Assignment } from "../region/region.ts";
import { finishPlan } from "./accept.ts";
import type { Meter } from "./meter.ts";
import { higherIsBetter } from "./objectives.ts";

const FIRST_STEPS_PER_CLUSTER = 200;
const GOOD_STEPS_PER_CLUSTER = 4000;
/** Each try is twice as long as the last. Only a search with a deadline goes on past this many. */
const TRIES_WITHOUT_DEADLINE = 8;

/** The problem's own plan, if it meets the rules. */
export function givenPlan({ goal }: Clusters): Assignment | null {
  const finished = goal.problem.from && finishPlan(goal, goal.problem.from);
  return finished?.acceptable ? finished.plan : null;
}

/** Any valid plan, soon. */
export async function firstPlan(
  clusters: Clusters,
  meter: Meter,
  seed = meter.budget.seed,
): Promise<Assignment | null> {
  const { problem, single } = clusters.goal;
  const target = higherIsBetter(single) ? -Infinity : Infinity;
  for (let tries = 0; !meter.spent(); tries++) {
    if (tries === TRIES_WITHOUT_DEADLINE && meter.budget.seconds === undefined) break;
    const steps = clusters.count * FIRST_STEPS_PER_CLUSTER * 2 ** tries;
    const { plans, failure } = await anneal(problem, { seed: seed + tries, steps, target }, meter.inner());
    if (plans.length > 0 || failure?.proved) return plans[0] ?? null;
  }
  return null;
}

/** A good plan from a short run of annealing, which gets at most a quarter of the time left. */
export async function goodPlan(clusters: Clusters, meter: Meter, seed = meter.budget.seed): Promise<Assignment | null> {
  const seconds = Number.isFinite(meter.secondsLeft) ? meter.secondsLeft / 4 : undefined;
  const steps = clusters.count * GOOD_STEPS_PER_CLUSTER;
  const { plans } = await anneal(clusters.goal.problem, { seed, steps, seconds }, meter.inner());
  return plans[0] ?? null;
}
