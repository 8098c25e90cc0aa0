import { anneal } from "../anneal/anneal.ts";
import type { Clusters } from "../clusters/clusters.ts";
import type { Assignment } from "../region/region.ts";
import { finishPlan } from "./accept.ts";
import type { Meter } from "./meter.ts";

const GOOD_STEPS_PER_CLUSTER = 4000;

/** The problem's own plan, if it meets the rules. */
export function givenPlan({ goal }: Clusters): Assignment | null {
  const finished = goal.problem.from && finishPlan(goal, goal.problem.from);
  return finished?.acceptable ? finished.plan : null;
}

/** A good plan from a short run of annealing, which gets at most a quarter of the time left. */
export async function goodPlan(clusters: Clusters, meter: Meter, leastSteps = 0): Promise<Assignment | null> {
  const seconds = Number.isFinite(meter.secondsLeft) ? meter.secondsLeft / 4 : undefined;
  const steps = Math.max(Math.ceil(leastSteps), clusters.count * GOOD_STEPS_PER_CLUSTER);
  const { plans } = await anneal(clusters.goal.problem, { seed: meter.budget.seed, steps, seconds }, meter.inner());
  return plans[0] ?? null;
}
