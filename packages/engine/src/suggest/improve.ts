import { type Message, message } from "@wardroom/schema/messages/message";
import type { Flaw, Score } from "@wardroom/schema/score";
import type { Intent } from "@wardroom/schema/search-names";
import { campaign } from "../anneal/campaign.ts";
import type { Hire } from "../anneal/crew.ts";
import { prepare } from "../anneal/setting.ts";
import { scorePlan } from "../measures/scorer.ts";
import type { Assignment } from "../region/region.ts";
import { leastSpread } from "../rules/band-arithmetic.ts";
import { explainImpossible } from "../rules/feasibility.ts";
import { type FinishedPlan, finishPlan } from "../search/accept.ts";
import { LOSS_SLACK, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import { compileGoal, type Goal, lossOf, measureObjective, reachesTarget } from "../search/objectives.ts";
import type { Budget, Control, Outcome } from "../search/search.ts";
import type { ProblemFromPlan } from "./intents.ts";
import { outOfReach } from "./out-of-reach.ts";

type Improvement = Exclude<Intent, "alternatives" | "fresh">;

/** Where a mix is searched, the measure that the person asked about must itself get better. */
const MUST_FALL = { balance: "spread", mend: "splits" } as const;

/**
 * Anneals from the given plan. The answer meets the rules, apart from flaws that lie out of the request's reach, which
 * it notes. Only `complete` may leave others: a filled map is worth having even where what is drawn cannot be valid.
 */
export async function improve(
  intent: Improvement,
  problem: ProblemFromPlan,
  budget: Budget,
  control: Control,
  hire: Hire,
): Promise<Outcome> {
  const { from } = problem;
  const meter = new Meter(budget, control);
  const goal = compileGoal(problem);
  const score = scorePlan(goal.book, from);
  const { partial, excuses } = outOfReach(goal, score);
  const faults = (flaws: Flaw[]) => flaws.filter((flaw) => !excuses(flaw));
  const sound = faults(score.problems).length === 0;
  const nothingBetter = (reason: Message, proved: boolean): Outcome => ({
    ...noPlan("anneal", meter),
    failure: { proved, reason, nothingBetter: true },
  });

  const needless = nothingToDo(intent, goal, from, score, sound);
  if (needless) return nothingBetter(needless, true);
  const impossible = explainImpossible(goal.book, { ...problem, lenient: { partial } });
  if (impossible && intent !== "complete") return noPlan("anneal", meter, impossible);

  const asked = intent === "balance" || intent === "mend" ? MUST_FALL[intent] : null;
  const gains = (found: FinishedPlan) =>
    found.loss < lossOf(goal, from, score) - LOSS_SLACK &&
    (!asked || measureObjective(goal, asked, found.plan, found.score) < measureObjective(goal, asked, from, score));
  let best: FinishedPlan | undefined;
  let fault: Flaw | undefined;
  await campaign(prepare(goal, partial), meter, hire, (plan, breach) => {
    // With a rule broken the numbers mean little, and matching them could move what is drawn.
    const found = finishPlan(goal, plan, { renumber: breach === 0 && !partial });
    [fault] = faults(found.score.problems);
    const usable =
      intent === "complete"
        ? !best || !fault || faults(best.score.problems).length > 0
        : !fault && (!sound || gains(found));
    if (!found.withinLimits || !usable || found.plan.every((district, unit) => district === from[unit])) return false;
    best = found;
    meter.report({ best: found.plan, objective: found.objective });
    return !fault && reachesTarget(goal, found.objective, budget.target);
  });

  if (!best) {
    if (sound) return nothingBetter(message("suggest.nothingBetter", { intent }), false);
    const outcome = noPlan("anneal", meter, impossible);
    return fault && !impossible
      ? { ...outcome, failure: { proved: false, reason: message("search.cameClose", { flaw: fault.message }) } }
      : outcome;
  }
  const left = best.score.problems;
  const { seconds, steps } = meter;
  const note =
    left.length > 0
      ? message("suggest.flawsLeft", { flaw: (faults(left)[0] ?? left[0]).message, more: left.length - 1 })
      : undefined;
  return {
    method: "anneal",
    plans: [best.plan],
    objective: best.objective,
    bound: null,
    optimal: false,
    note,
    seconds,
    steps,
  };
}

function nothingToDo(intent: Improvement, goal: Goal, from: Assignment, score: Score, sound: boolean): Message | null {
  const { book, problem, level } = goal;
  const locked = new Set(problem.locked);
  const closed = new Set(problem.closed);
  if (intent === "complete" && !from.includes(0)) return message("suggest.alreadyComplete");
  if (closed.size >= book.districts || from.every((district, unit) => locked.has(unit) || closed.has(district))) {
    return sound ? message("suggest.allLocked") : null;
  }
  if (!sound) return null;
  if (intent === "repair") return message(closed.size > 0 ? "suggest.chosenAreValid" : "suggest.alreadyValid");
  if (intent === "balance" && score.spread <= leastSpread(book)) return message("suggest.alreadyEven");
  if (intent === "mend" && level && score.splits[level.name].split === 0) {
    return message("suggest.alreadyWhole", { level: level.name });
  }
  return intent === "together" ? message("suggest.alreadyTogether") : null;
}
