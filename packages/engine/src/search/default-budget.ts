import type { Task } from "./search.ts";

/** A task that names neither seconds nor steps gets the seconds that its kind needs on a city. */
export function withDefaultBudget(task: Task): Task {
  const { seconds, steps } = task.budget;
  if (seconds !== undefined || steps !== undefined) return task;
  return { ...task, budget: { ...task.budget, seconds: defaultSeconds(task) } };
}

function defaultSeconds(task: Task): number {
  switch (task.kind) {
    case "suggest":
      return task.intent === "fresh" ? 30 : task.intent === "complete" ? 5 : 10;
    case "optimize":
      return task.method === "ip" || task.method === "dada" ? 120 : task.method === "anneal" ? 30 : 60;
    case "pool":
      return 60;
    case "frontier":
      return 120;
    case "count":
      return 180;
  }
}
