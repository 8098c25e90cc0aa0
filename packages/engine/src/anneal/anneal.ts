import { message } from "@wardroom/schema/messages/message";
import type { Assignment } from "../region/region.ts";
import { leastSpread } from "../rules/band-arithmetic.ts";
import { explainImpossible } from "../rules/feasibility.ts";
import { finishPlan } from "../search/accept.ts";
import { Incumbent, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import { compileGoal, type Goal, reachesTarget } from "../search/objectives.ts";
import type { Budget, Control, Outcome, Problem } from "../search/search.ts";
import { campaign } from "./campaign.ts";
import { type Hire, workAlone } from "./crew.ts";
import { prepare } from "./setting.ts";

/** Simulated annealing, for any objective under any rules. It proves a plan best only where arithmetic does. */
export async function anneal(
  problem: Problem,
  budget: Budget,
  control: Control,
  hire: Hire = workAlone,
): Promise<Outcome> {
  const meter = new Meter(budget, control);
  const goal = compileGoal(problem);
  const impossible = explainImpossible(goal.book, problem);
  if (impossible) return noPlan("anneal", meter, impossible);

  const incumbent = new Incumbent(goal, meter);
  const floor = leastLoss(goal);
  let nearest: Assignment | undefined;
  const take = (plan: Assignment, breach: number) => {
    if (breach > 0) nearest = plan;
    else incumbent.offer(plan);
    if (incumbent.loss <= floor + ROUNDING) incumbent.raiseFloor(Infinity);
    return (
      incumbent.best !== null && (incumbent.proved || reachesTarget(goal, incumbent.best.objective, budget.target))
    );
  };
  if (problem.from && take(problem.from, 0)) return incumbent.outcome("anneal");
  await campaign(prepare(goal), meter, hire, take);

  const outcome = incumbent.outcome("anneal");
  const [flaw] = !incumbent.best && nearest ? finishPlan(goal, nearest).score.problems : [];
  return flaw
    ? { ...outcome, failure: { proved: false, reason: message("search.cameClose", { flaw: flaw.message }) } }
    : outcome;
}

const ROUNDING = 1e-12;

/** No measure is below 0, and whole people may not divide evenly. */
function leastLoss({ terms, book }: Goal): number {
  return terms.reduce(
    (sum, { objective, weight }) => sum + (objective === "spread" ? weight * leastSpread(book) : 0),
    0,
  );
}
