import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { anneal } from "../anneal/anneal.ts";
import type { Hire } from "../anneal/crew.ts";
import { dadaSearch } from "../ip/dada.ts";
import type { Budget, Control, Outcome } from "../search/search.ts";
import type { ProblemFromPlan } from "./intents.ts";

/** A plan from the integer program. Where that cannot take the problem, annealing stands in and the answer says so. */
export async function freshPlan(
  problem: ProblemFromPlan,
  budget: Budget,
  control: Control,
  hire: Hire,
): Promise<Outcome> {
  try {
    return await dadaSearch(problem, budget, control);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...(await anneal(problem, budget, control, hire)), note: message("suggest.annealedInstead") };
  }
}
