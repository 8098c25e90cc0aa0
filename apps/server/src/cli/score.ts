import { scoreInWords } from "@wardroom/engine/measures/score-in-words";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import type { Command } from "commander";
import { openPlan, type PlanFlags, withPlanFlags } from "./plan-flags.ts";
import { printJson } from "./print.ts";
import { openRegion, regionCommand } from "./region-flags.ts";
import { type RuleFlags, rulesFrom, withRuleFlags } from "./rule-flags.ts";
import { printScore } from "./score-report.ts";

export function scoreCommand(program: Command): void {
  withRuleFlags(withPlanFlags(regionCommand(program, "score", "Measure a plan, and check it against the rules")))
    .argument("<plan>", "a plan file")
    .action(async (regionPath: string, planPath: string, flags: RuleFlags & PlanFlags) => {
      const bundle = await openRegion(regionPath, flags);
      const { region } = bundle;
      const book = compileRules(region, await rulesFrom(region, flags));
      const { assignment } = await openPlan(bundle, planPath, book.districts, flags);
      const score = scorePlan(book, assignment);
      if (flags.json) printJson(scoreInWords(region, score));
      else printScore(region, score);
    });
}
