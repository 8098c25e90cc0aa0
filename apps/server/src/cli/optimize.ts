import { planSvg } from "@wardroom/engine/draw/svg";
import { writePlanCsv } from "@wardroom/engine/formats/plan-csv";
import { scoreInWords } from "@wardroom/engine/measures/score-in-words";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { movedPeople } from "@wardroom/engine/search/numbering";
import { METHODS, type Method } from "@wardroom/schema/search-names";
import { type Command, Option } from "commander";
import { amount, repeated } from "./flag-values.ts";
import { requireWritable, writeOutput } from "./output-file.ts";
import { figure, printJson } from "./print.ts";
import { printScore } from "./score-report.ts";
import { objectiveOption, openProblem, type SearchFlags, searchCommand, withStartFlags } from "./search-flags.ts";
import { reportNoPlan, watchSearch } from "./watch-search.ts";

interface OptimizeFlags extends SearchFlags {
  out: string[];
  method?: Method;
  asPublished?: boolean;
}

export function optimizeCommand(program: Command): void {
  withStartFlags(searchCommand(program, "optimize", "Search for the best valid plan"))
    .addOption(objectiveOption().makeOptionMandatory())
    .requiredOption(
      "--out <file>",
      "a .csv for the plan or a .svg for its map; give it twice for both",
      repeated(String),
    )
    .addOption(new Option("--method <method>", "by default, the one that suits the problem").choices(METHODS))
    .addOption(new Option("--as-published", "run ep with the paper's parameters").implies({ method: "ep" }))
    .option("--target <value>", "stop once the objective is this good", amount)
    .action(optimize);
}

async function optimize(path: string, flags: OptimizeFlags): Promise<void> {
  for (const out of flags.out) await requireWritable(out);
  const { bundle, problem, budget } = await openProblem(path, flags);
  const { region, rules, from } = problem;
  const { method: asked, asPublished } = flags;
  const outcome = await watchSearch({ kind: "optimize", problem, budget, method: asked, asPublished });
  const { plans, method, objective, bound, optimal, seconds, steps } = outcome;
  if (plans.length === 0) return reportNoPlan(outcome, flags);

  const [plan] = plans;
  for (const out of flags.out) {
    await writeOutput(out, /\.svg$/i.test(out) ? planSvg(bundle, plan) : writePlanCsv(region, plan));
  }
  const score = scorePlan(compileRules(region, rules), plan);
  const gap = bound === null || objective === null ? null : Math.abs(objective - bound) / (Math.abs(objective) || 1);
  const moved = from && movedPeople(region, from, plan);
  if (flags.json) {
    const run = { method, seed: budget.seed, seconds, steps };
    return printJson({ objective, bound, gap, optimal, moved, ...run, score: scoreInWords(region, score) });
  }
  printScore(region, score);
  const bounded = gap === null ? "not proved best" : `bound ${figure(bound)}, gap ${figure(gap * 100)}%`;
  console.log(
    `\nObjective ${figure(objective)} (${optimal ? "proved best" : bounded}), by ${method} in ${seconds.toFixed(1)} s.`,
  );
  if (moved !== undefined) console.log(`It moves ${figure(moved)} people.`);
  console.log(`Wrote ${flags.out.join(" and ")}.`);
}
