import { scoreInWords } from "@wardroom/engine/measures/score-in-words";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import type { Command } from "commander";
import { printJson } from "./print.ts";
import { openPlan, openRegion, regionCommand } from "./region-flags.ts";
import { type RuleFlags, rulesFrom, withRuleFlags } from "./rule-flags.ts";
import { printScore } from "./score-report.ts";

export function scoreCommand(program: Command): void {
  withRuleFlags(regionCommand(program, "score", "Measure a plan, and check it against the rules"))
    .argument("<plan>", "a plan file")
    .action(async (regionPath: string, planPath: string, flags: RuleFlags) => {
      const bundle = await openRegion(regionPath, flags);
      const { region } = bundle;
      const book = compileRules(region, await rulesFrom(region, flags));
      const score = scorePlan(book, await openPlan(bundle, planPath, book.districts));
      if (flags.json) printJson(scoreInWords(region, score));
      else printScore(region, score);
    });
}
