import type { Hire } from "../anneal/crew.ts";
import type { Control, Outcome, Task } from "../search/search.ts";
import { improve } from "./improve.ts";
import { posedProblem } from "./intents.ts";

type SuggestTask = Extract<Task, { kind: "suggest" }>;

/** Answers an intent with plans that differ from the given one, or with why there are none. */
export async function suggest(task: SuggestTask, control: Control, hire: Hire): Promise<Outcome> {
  const { intent, budget, count } = task;
  const problem = posedProblem(task);
  if (intent === "alternatives")
    return (await import("./alternatives.ts")).alternatives(problem, budget, control, count);
  if (intent === "fresh") return (await import("./fresh.ts")).freshPlan(problem, budget, control, hire);
  return improve(intent, problem, budget, control, hire);
}
