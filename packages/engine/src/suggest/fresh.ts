import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { anneal } from "../anneal/anneal.ts";
import type { Hire } from "../anneal/crew.ts";
import type { Assignment } from "../region/region.ts";
import { noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Budget, Control, Outcome } from "../search/search.ts";
import type { ProblemFromPlan } from "./intents.ts";

/** Annealing goes first for a moment, so that there is a plan to show while the solver starts. */
const GLIMPSE_STEPS = 100_000;

/** A plan from the integer program. Where that cannot take the problem, annealing stands in and the answer says so. */
export async function freshPlan(
  problem: ProblemFromPlan,
  budget: Budget,
  control: Control,
  hire: Hire,
): Promise<Outcome> {
  const meter = new Meter(budget, control);
  const isNew = (plan?: Assignment) => plan?.some((district, unit) => district !== problem.from[unit]);
  let shown = Infinity;
  const inner: Control = {
    cancelled: () => meter.spent(),
    report({ best, objective = Infinity }) {
      if (!isNew(best) || objective >= shown) return;
      shown = objective;
      meter.report({ best, objective });
    },
  };
  const rest = (): Budget => ({ ...budget, seconds: budget.seconds && meter.secondsLeft });

  const glimpse = await anneal(problem, { seed: budget.seed, steps: GLIMPSE_STEPS }, inner);
  if (glimpse.failure?.proved) return glimpse;
  let outcome: Outcome;
  try {
    outcome = await (await import("../ip/dada.ts")).dadaSearch(problem, rest(), inner);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = { ...(await anneal(problem, rest(), inner, hire)), note: message("suggest.annealedInstead") };
  }
  if ((glimpse.objective ?? Infinity) < (outcome.objective ?? Infinity)) outcome = glimpse;
  if (outcome.failure || isNew(outcome.plans[0])) return { ...outcome, seconds: meter.seconds };
  const reason = message("suggest.nothingBetter", { intent: "fresh" });
  return { ...noPlan(outcome.method, meter), failure: { proved: outcome.optimal, reason, nothingBetter: true } };
}
