import { writePoolCsv } from "@wardroom/engine/formats/plan-csv";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileGoal, objectiveValue } from "@wardroom/engine/search/objectives";
import type { Command } from "commander";
import { requireWritable, writeOutput } from "./output-file.ts";
import { figure, printJson, printTable } from "./print.ts";
import { objectiveOption, openProblem, type SearchFlags, searchCommand, withStartFlags } from "./search-flags.ts";
import { reportNoPlan, watchSearch } from "./watch-search.ts";

export function frontierCommand(program: Command): void {
  withStartFlags(searchCommand(program, "frontier", "Find the best plan at each population spread"))
    .addOption(objectiveOption().makeOptionMandatory())
    .requiredOption("--out <file>", "the pool file to write")
    .action(frontier);
}

async function frontier(path: string, flags: SearchFlags & { out: string }): Promise<void> {
  await requireWritable(flags.out);
  const { problem, budget } = await openProblem(path, flags);
  const outcome = await watchSearch({ kind: "frontier", problem, budget });
  const { optimal, seconds } = outcome;
  if (outcome.plans.length === 0) return reportNoPlan(outcome, flags);

  // The search gives the best objective first; a curve reads from the least spread.
  const plans = outcome.plans.toReversed();
  await writeOutput(flags.out, writePoolCsv(problem.region, plans));
  const goal = compileGoal(problem);
  const points = plans.map((plan) => {
    const score = scorePlan(goal.book, plan);
    return { spread: score.spread, objective: objectiveValue(goal, plan, score) };
  });
  if (flags.json) return printJson({ points, optimal, seconds });
  printTable(
    ["Plan", "Spread", goal.single ?? "Loss"],
    points.map(({ spread, objective }, position) => [`${position + 1}`, figure(spread), figure(objective)]),
  );
  console.log(
    `\n${optimal ? "Proved to be the whole curve" : "Not proved best"}, in ${seconds.toFixed(1)} s. Wrote ${flags.out}.`,
  );
}
