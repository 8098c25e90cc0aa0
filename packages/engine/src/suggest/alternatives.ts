import { message } from "@wardroom/schema/messages/message";
import { anneal } from "../anneal/anneal.ts";
import { makePool } from "../pool/make-pool.ts";
import type { Assignment } from "../region/region.ts";
import { explainImpossible } from "../rules/feasibility.ts";
import { type FinishedPlan, finishPlan } from "../search/accept.ts";
import { noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import { matchNumbers, movedPeople } from "../search/numbering.ts";
import { compileGoal, type Goal } from "../search/objectives.ts";
import { Random } from "../search/random.ts";
import type { Budget, Control, Outcome } from "../search/search.ts";
import type { ProblemFromPlan } from "./intents.ts";

/** Two plans are clearly different when they differ by this share of a district's people, or of the cap on people moved. */
const CLEAR_SHARE = 0.5;
/** Offspring stay within this many such differences of their parent, so that it can be recognised in them. */
const REACH = 3;
/** Each round evolves a small brood. */
const BROOD = 6;
const DAUGHTERS_A_ROUND = 300;
/** Annealing steps to mend a plan or smooth its borders, for each √(units × districts). */
const SMOOTHING_EFFORT = 1000;
/** The share of that effort that the first round gets, so that there is soon something to show. */
const FIRST_ROUND = 0.25;
const MOST_IDLE_ROUNDS = 40;

/** Up to `count` valid plans, best first, that are evolved from the given one and clearly differ from it and each other. */
export async function alternatives(
  problem: ProblemFromPlan,
  budget: Budget,
  control: Control,
  count = 3,
): Promise<Outcome> {
  const meter = new Meter(budget, control);
  const goal = compileGoal(problem);
  const impossible = explainImpossible(goal.book, problem);
  if (impossible) return noPlan("ep", meter, impossible);
  const random = new Random(budget.seed);
  const founder = await nearestValid(goal, problem.from, meter);
  if (!founder) return noPlan("ep", meter);

  const found: FinishedPlan[] = [];
  let chosen: FinishedPlan[] = [];
  for (let idle = 0; idle < MOST_IDLE_ROUNDS && !meter.spent(); idle++) {
    const offspring = await evolve(goal, founder, found.length === 0 ? FIRST_ROUND : 1, meter, random);
    if (!offspring?.acceptable) continue;
    found.push(offspring);
    const [leader] = chosen;
    chosen = bestApart(goal, problem.from, found, count);
    if (chosen.includes(offspring)) idle = 0;
    if (chosen[0] !== leader) meter.report({ best: chosen[0].plan, objective: chosen[0].objective });
  }

  const outcome = noPlan("ep", meter);
  if (chosen.length === 0) {
    const reason = message("suggest.nothingBetter", { intent: "alternatives" });
    return { ...outcome, failure: { proved: false, reason, nothingBetter: true } };
  }
  const note = chosen.length < count ? message("suggest.fewerAlternatives", { count: chosen.length }) : undefined;
  const plans = chosen.map(({ plan }) => plan);
  return { ...outcome, plans, objective: chosen[0].objective, failure: undefined, note };
}

const smoothingSteps = ({ book }: Goal, effort: number) =>
  Math.ceil(effort * SMOOTHING_EFFORT * Math.sqrt(book.region.ids.length * book.districts));

const clearGap = ({ book, problem }: Goal) => CLEAR_SHARE * Math.min(book.ideal, problem.maxMoved ?? Infinity);

/** Evolution starts from a valid plan, so a flawed one is first repaired. */
async function nearestValid(goal: Goal, from: Assignment, meter: Meter): Promise<Assignment | undefined> {
  if (finishPlan(goal, from).acceptable) return from;
  const problem = { ...goal.problem, objective: from.includes(0) ? goal.problem.objective : { moved: 1 } };
  const { seed, seconds } = meter.budget;
  for (let tries = 0; !meter.spent() && (seconds !== undefined || tries < 8); tries++) {
    const budget = { seed: seed + tries, steps: smoothingSteps(goal, FIRST_ROUND * 2 ** tries) };
    const [plan] = (await anneal(problem, budget, meter.inner())).plans;
    if (plan) return plan;
  }
}

/** The one of a brood that has strayed farthest, smoothed: mutation leaves ragged borders. */
async function evolve(goal: Goal, parent: Assignment, effort: number, meter: Meter, random: Random) {
  const { problem } = goal;
  const { region, from = parent, maxMoved = Infinity } = problem;
  const spare = (plan: Assignment) => maxMoved - movedPeople(region, from, plan);
  const seed = random.below(2 ** 31);
  const breeding = { ...problem, from: parent, maxMoved: Math.min(spare(parent), REACH * clearGap(goal)) };
  const budget = { seed, steps: Math.min(DAUGHTERS_A_ROUND * effort, meter.stepsLeft) };
  const brood = await makePool({ problem: breeding, budget, count: BROOD, method: "ep" }, meter.inner());
  meter.steps += budget.steps;
  const [rough] = brood.plans.toSorted((a, b) => movedPeople(region, parent, b) - movedPeople(region, parent, a));
  if (!rough) return null;
  // Smoothing must not undo what makes it different.
  const lead = movedPeople(region, from, rough) - clearGap(goal);
  if (lead <= 0) return null;
  const smoothing = { ...problem, from: rough, maxMoved: Math.min(spare(rough), clearGap(goal), 0.99 * lead) };
  const smoothed = await anneal(smoothing, { seed, steps: smoothingSteps(goal, effort) }, meter.inner());
  return finishPlan(goal, smoothed.plans[0] ?? rough);
}

function bestApart(goal: Goal, from: Assignment, found: FinishedPlan[], count: number): FinishedPlan[] {
  const { region } = goal.problem;
  const differ = (one: Assignment, other: Assignment) =>
    movedPeople(region, one, matchNumbers(region, other, one)) > clearGap(goal);
  const chosen: FinishedPlan[] = [];
  for (const next of found.toSorted((a, b) => a.loss - b.loss)) {
    if (chosen.length === count) break;
    if ([from, ...chosen.map(({ plan }) => plan)].every((plan) => differ(plan, next.plan))) chosen.push(next);
  }
  return chosen;
}
