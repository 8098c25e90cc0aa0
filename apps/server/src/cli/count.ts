import type { Command } from "commander";
import { printJson } from "./print.ts";
import { openProblem, type SearchFlags, searchCommand } from "./search-flags.ts";
import { reportNoPlan, watchSearch } from "./watch-search.ts";

export function countCommand(program: Command): void {
  searchCommand(program, "count", "Count the valid plans; those that differ only in numbering are one").action(
    async (path: string, flags: SearchFlags) => {
      const { problem, budget } = await openProblem(path, flags);
      const outcome = await watchSearch({ kind: "count", problem, budget });
      // That there are none is a count like any other.
      const plans = outcome.count ?? (outcome.failure?.proved ? "0" : undefined);
      if (plans === undefined) reportNoPlan(outcome, flags);
      else if (flags.json) printJson({ plans, seconds: outcome.seconds });
      else
        console.log(`${BigInt(plans).toLocaleString("en")} ${plans === "1" ? "plan meets" : "plans meet"} the rules.`);
    },
  );
}
