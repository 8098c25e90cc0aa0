import { message } from "@wardroom/schema/messages/message";
import { anneal } from "../anneal/anneal.ts";
import { makePool } from "../pool/make-pool.ts";
import type { Budget, Control, Outcome } from "../search/search.ts";
import type { ProblemFromPlan } from "./intents.ts";

export async function alternatives(
  problem: ProblemFromPlan,
  budget: Budget,
  control: Control,
  count = 3,
): Promise<Outcome> {
  return makePool({ problem, budget, count, method: "ep" }, control);
}
