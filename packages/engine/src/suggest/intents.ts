import { InputError } from "@wardroom/schema/messages/input-error";
import type { ObjectiveMix } from "@wardroom/schema/objective";
import { type Assignment, allUnits } from "../region/region.ts";
import { defaultObjective } from "../search/default-objective.ts";
import type { Problem, Task } from "../search/search.ts";

export type ProblemFromPlan = Problem & { from: Assignment };

/** The search that an intent stands for. */
export function posedProblem({
  intent,
  problem: asked,
  area = [],
}: Extract<Task, { kind: "suggest" }>): ProblemFromPlan {
  const { region, rules, locked = [] } = asked;
  const from =
    asked.from?.map((district) => (district <= rules.districts ? district : 0)) ?? new Uint16Array(region.ids.length);
  const [shape] = Object.keys(defaultObjective(region));
  const posed = (objective: ObjectiveMix, more: Partial<Problem> = {}) => ({ ...asked, objective, ...more, from });
  switch (intent) {
    case "repair":
      // A little care for shape keeps specks and tendrils out, and decides where the unassigned go.
      return posed({ moved: 1, [shape]: 0.03 });
    case "complete":
      return posed({ [shape]: 1 }, { locked: [...locked, ...allUnits(region).filter((unit) => from[unit] > 0)] });
    case "compact":
    case "alternatives":
      return posed({ [shape]: 1 });
    case "balance":
      return posed({ spread: 1, moved: 0.5, [shape]: 0.05 });
    case "mend":
      return posed({ splits: 1, moved: 0.5, [shape]: 0.2 });
    case "together": {
      if (area.length === 0) throw new InputError("suggest.chooseArea");
      const together = [...(rules.together ?? []), { units: area.map((unit) => region.ids[unit]) }];
      return posed({ moved: 1, [shape]: 0.1 }, { rules: { ...rules, together } });
    }
    case "fresh":
      return posed(region.centroids ? { wsd: 1 } : { "cut-edges": 1 });
  }
}
