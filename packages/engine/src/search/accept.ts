import type { Score } from "@wardroom/schema/score";
import { scorePlan } from "../measures/scorer.ts";
import type { Assignment } from "../region/region.ts";
import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import { canonicalPlan, matchNumbers, movedPeople } from "./numbering.ts";
import { type Goal, lossOf, objectiveValue } from "./objectives.ts";

export interface FinishedPlan {
  plan: Assignment;
  score: Score;
  objective: number;
  loss: number;
  /** Leaves locked units and closed districts alone, and moves no more people than allowed. */
  withinLimits: boolean;
  /** Valid by the scorer, and within limits. Only such a plan may be returned. */
  acceptable: boolean;
}

/** Units whose district is given: pinned by the rules, locked, or in a closed district. */
export function fixedUnits({ problem: { from, locked = [], closed = [] }, book }: Goal) {
  const fixed = book.pins.map(({ unit, district }) => ({ unit, district }));
  if (!from) return fixed;
  const held = new Set(locked);
  from.forEach((district, unit) => {
    if (held.has(unit) || closed.includes(district)) fixed.push({ unit, district });
  });
  return fixed;
}

/** Gives a method's result its district numbers and has the scorer judge it. */
export function finishPlan(goal: Goal, found: Assignment, { renumber = true } = {}): FinishedPlan {
  const { region, from, closed = [], maxMoved = Infinity } = goal.problem;
  const fixed = fixedUnits(goal);
  let plan = renumber ? canonicalPlan(found) : found;
  if (renumber && (from || fixed.length > 0)) plan = matchNumbers(region, plan, from ?? plan, fixed);
  const score = scorePlan(goal.book, plan);
  const withinLimits =
    !from ||
    (fixed.every(({ unit, district }) => plan[unit] === district) &&
      plan.every((district, unit) => district === from[unit] || !closed.includes(district)) &&
      movedPeople(region, from, plan) <= maxMoved + ROUNDING_SLACK);
  return {
    plan,
    score,
    objective: objectiveValue(goal, plan, score),
    loss: lossOf(goal, plan, score),
    withinLimits,
    acceptable: score.valid && withinLimits,
  };
}
