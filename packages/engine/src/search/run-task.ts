import { anneal } from "../anneal/anneal.ts";
import { type Hire, workAlone } from "../anneal/crew.ts";
import { withDefaultBudget } from "./default-budget.ts";
import { optimize } from "./optimize.ts";
import type { Control, Outcome, Task } from "./search.ts";

/** Does any task on this thread, with `hire` for more. Methods load only when used: the solver is slow to start. */
export async function runTask(asked: Task, control: Control, hire: Hire = workAlone): Promise<Outcome> {
  const task = withDefaultBudget(asked);
  const { problem, budget } = task;
  switch (task.kind) {
    case "suggest":
      return (await import("../suggest/suggest.ts")).suggest(task, control, hire);
    case "pool":
      return (await import("../pool/make-pool.ts")).makePool(task, control);
    case "count":
      return (await import("../exact/count.ts")).countPlans(problem, budget, control);
    case "frontier":
      return (await import("./frontier.ts")).frontier(problem, budget, control);
  }
  const { asPublished, method = asPublished ? "ep" : undefined } = task;
  switch (method) {
    case "anneal":
      return anneal(problem, budget, control, hire);
    case "exact":
      return (await import("../exact/optimize.ts")).exactSearch(problem, budget, control);
    case "ip":
      return (await import("../ip/ip.ts")).ipSearch(problem, budget, control);
    case "dada":
      return (await import("../ip/dada.ts")).dadaSearch(problem, budget, control);
    case "ep":
      return (await import("../ep/ep.ts")).epSearch(problem, budget, control, { asPublished });
    case undefined:
      return optimize(problem, budget, control, hire);
  }
}
