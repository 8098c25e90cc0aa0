import { anneal } from "../anneal/anneal.ts";
import type { Hire } from "../anneal/crew.ts";
import { unitTies } from "../rules/ties.ts";
import { Incumbent } from "./incumbent.ts";
import { Meter } from "./meter.ts";
import { compileGoal, reachesTarget } from "./objectives.ts";
import type { Budget, Control, Outcome, Problem } from "./search.ts";

/** With more units (or whole groups) than this to a district, the districts are always too many to list. */
const MOST_TIES_A_DISTRICT = 30;
/** Exact search may use this much of the budget; annealing gets whatever it leaves without a proof. */
const SHARE_FOR_PROOF = 0.75;
/** Annealing goes first for a moment, so that there is a plan to show while districts are listed. */
const GLIMPSE_STEPS_A_TIE = 3000;

/** The default method: exact search where it fits the budget, and annealing where it does not or falls short. */
export async function optimize(problem: Problem, budget: Budget, control: Control, hire: Hire): Promise<Outcome> {
  const goal = compileGoal(problem);
  const ties = new Set(unitTies(goal.book)).size;
  if (ties > MOST_TIES_A_DISTRICT * goal.book.districts) return anneal(problem, budget, control, hire);

  const meter = new Meter(budget, control);
  const incumbent = new Incumbent(goal, meter);
  const inner: Control = {
    cancelled: () => meter.spent(),
    report({ best, bound }) {
      if (best) incumbent.offer(best);
      if (bound !== undefined) meter.reportSoon({ bound });
    },
  };
  const part = (share: number, mostSteps = Infinity): Budget => {
    const steps = Math.min(mostSteps, Math.ceil(meter.stepsLeft * share));
    const seconds = budget.seconds === undefined ? undefined : meter.secondsLeft * share;
    return { ...budget, seconds, steps: steps < Infinity ? steps : undefined };
  };
  let leader: Outcome | undefined;
  let bound: number | null = null;
  const settles = (outcome: Outcome | null) => {
    if (!outcome) return false;
    meter.steps += outcome.steps;
    bound = outcome.bound ?? bound;
    const [plan] = outcome.plans;
    const proved = outcome.optimal || outcome.failure?.proved === true;
    if (proved || !incumbent.best || (plan && incumbent.offer(plan).loss <= incumbent.loss)) leader = outcome;
    return proved || (outcome.objective !== null && reachesTarget(goal, outcome.objective, budget.target));
  };

  const stages = [
    () => anneal(problem, part(0.1, ties * GLIMPSE_STEPS_A_TIE), inner),
    async () => (await import("../exact/optimize.ts")).tryExact(problem, part(SHARE_FOR_PROOF), inner),
    () => anneal(problem, part(1), inner, hire),
  ];
  for (const stage of stages) if (settles(await stage()) || meter.spent()) break;
  return { ...(leader ?? incumbent.outcome("anneal")), bound, seconds: meter.seconds, steps: meter.steps };
}
