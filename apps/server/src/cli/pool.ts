import { writePoolCsv } from "@wardroom/engine/formats/plan-csv";
import { mostDifferent } from "@wardroom/engine/pool/most-different";
import { POOL_METHODS, type PoolMethod } from "@wardroom/schema/search-names";
import { type Command, Option } from "commander";
import { wholeNumber } from "./flag-values.ts";
import { requireWritable, writeOutput } from "./output-file.ts";
import { figure, printJson } from "./print.ts";
import { objectiveOption, openProblem, type SearchFlags, searchCommand, withStartFlags } from "./search-flags.ts";
import { reportNoPlan, watchSearch } from "./watch-search.ts";

interface PoolFlags extends SearchFlags {
  out: string;
  count: number;
  method?: PoolMethod;
  asPublished?: boolean;
  mostDifferent?: number;
}

const MOST_PLANS = 100_000;

export function poolCommand(program: Command): void {
  withStartFlags(searchCommand(program, "pool", "Generate many distinct valid plans"))
    .requiredOption("--count <n>", "how many plans", wholeNumber(1, MOST_PLANS))
    .requiredOption("--out <file>", "the pool file to write")
    .addOption(objectiveOption())
    .addOption(new Option("--method <method>", "by default, the one that suits the problem").choices(POOL_METHODS))
    .addOption(new Option("--as-published", "run ep with the paper's parameters").implies({ method: "ep" }))
    .option("--most-different <n>", "write only this many, chosen to be far apart", wholeNumber(1))
    .action(pool);
}

async function pool(path: string, flags: PoolFlags): Promise<void> {
  const { out, count, asPublished } = flags;
  await requireWritable(out);
  const { problem, budget } = await openProblem(path, flags);
  const outcome = await watchSearch({ kind: "pool", problem, budget, count, method: flags.method, asPublished });
  const { method, seconds, steps } = outcome;
  const found = outcome.plans.length;
  if (found === 0) return reportNoPlan(outcome, flags);

  const plans = flags.mostDifferent ? mostDifferent(problem.region, outcome.plans, flags.mostDifferent) : outcome.plans;
  await writeOutput(out, writePoolCsv(problem.region, plans));
  if (found < count) {
    const why = outcome.count === String(found) ? "No more exist." : "Give it more --seconds, or loosen the rules.";
    console.error(`Warning: found ${figure(found)} of the ${figure(count)} plans asked for. ${why}`);
  }
  if (flags.json) printJson({ plans: plans.length, found, method, seed: budget.seed, seconds, steps });
  else
    console.log(
      `Wrote ${figure(plans.length)} distinct valid plans to ${out}, by ${method} in ${seconds.toFixed(1)} s.`,
    );
}
