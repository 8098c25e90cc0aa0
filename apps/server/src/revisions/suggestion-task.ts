import { findLevel, findUnit } from "@wardroom/engine/region/lookup";
import type { Assignment, Region } from "@wardroom/engine/region/region";
import { compileGoal } from "@wardroom/engine/search/objectives";
import type { Problem, Task } from "@wardroom/engine/search/search";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Suggestion } from "@wardroom/schema/suggestion";

/** For a custom search; each intent has its own. The methods that prove take longer, and stop once they have. */
const USUAL_SECONDS = { anneal: 10, ep: 10, exact: 60, ip: 60, dada: 60 };

/** The search that a suggestion stands for. Throws an InputError where the request does not fit the plan. */
export function suggestionTask(
  region: Region,
  base: Assignment,
  { request, rules, seed, locked, closed }: Suggestion,
): Task {
  const { intent, districts: chosen, objective, method, asPublished, maxMoved, level, area, count, steps } = request;
  const { districts } = rules;
  const beyond = chosen?.find((district) => district > districts);
  if (beyond) throw new InputError("revision.noSuchDistrict", { district: beyond, districts });
  if (level) findLevel(region, level);
  const others = Array.from({ length: districts }, (_, at) => at + 1).filter(
    (district) => chosen?.includes(district) === false,
  );
  const problem: Problem = {
    ...{ region, rules, locked, maxMoved, level },
    objective: objective ?? {},
    from: base.map((district) => (district <= districts ? district : 0)),
    closed: [...new Set([...closed, ...others])].filter((district) => district <= districts),
  };
  // One thread each, so that searches leave a core to the people who are editing.
  const budget = { seed, steps, seconds: request.seconds, threads: 1 };

  if (intent === "custom") {
    if (!objective) throw new InputError("suggest.needsObjective");
    compileGoal(problem);
    const seconds = budget.seconds ?? (steps ? undefined : USUAL_SECONDS[method ?? "anneal"]);
    return { kind: "optimize", method, asPublished, problem, budget: { ...budget, seconds } };
  }
  if (objective || method) throw new InputError("suggest.onlyCustom");
  if (intent === "together" && !area) throw new InputError("suggest.chooseArea");
  return { kind: "suggest", intent, area: area?.map((id) => findUnit(region, id)), count, problem, budget };
}
