import { PLAN_FORMAT_NAMES, PLAN_FORMATS, type PlanFormat } from "@wardroom/schema/plan-formats";
import { type Command, InvalidArgumentError } from "commander";
import { requireWritable, writeOutput } from "./output-file.ts";
import { openPlan, type PlanFlags, withPlanFlags } from "./plan-flags.ts";
import { printJson } from "./print.ts";
import { openRegion, regionCommand, warnOf } from "./region-flags.ts";
import { type RuleFlags, rulesFrom, withRuleFlags } from "./rule-flags.ts";

interface ConvertFlags extends RuleFlags, PlanFlags {
  to: PlanFormat;
  out: string;
  blocks?: boolean;
  onto?: string;
}

const OTHER_NAMES = new Map<string, PlanFormat>([
  ["excel", "xlsx"],
  ["shp", "shapefile"],
  ["districtr-csv", "districtr"],
  ["graph", "gerrychain"],
]);

function planFormat(text: string): PlanFormat {
  const name = text.toLowerCase();
  const format = PLAN_FORMAT_NAMES.find((known) => known === name) ?? OTHER_NAMES.get(name);
  if (!format) throw new InvalidArgumentError(`Choose from ${PLAN_FORMAT_NAMES.join(", ")}.`);
  return format;
}

export function convertCommand(program: Command): void {
  const command = regionCommand(program, "convert", "Write a plan in another format, or carry it to another region")
    .argument("<plan>", "a plan file in any format")
    .requiredOption("--to <format>", PLAN_FORMAT_NAMES.join(", "), planFormat)
    .requiredOption("--out <file>", "the file to write")
    .option("--blocks", "list census blocks in place of units")
    .option("--onto <region>", "carry the plan to this region.json, of the same place");
  withRuleFlags(withPlanFlags(command)).action(convert);
}

async function convert(regionPath: string, planPath: string, flags: ConvertFlags): Promise<void> {
  const { to: format, out, blocks: byBlock } = flags;
  await requireWritable(out);
  let bundle = await openRegion(regionPath, flags);
  const rules = await rulesFrom(bundle.region, flags);
  let plan = await openPlan(bundle, planPath, rules.districts, flags);
  if (flags.onto) {
    const { carryPlan } = await import("@wardroom/engine/exchange/carry");
    const onto = await openRegion(flags.onto, {});
    [plan, bundle] = [carryPlan(bundle, plan, onto), onto];
    warnOf(plan.findings);
  }
  const { writePlan } = await import("@wardroom/engine/exchange/write-plan");
  await writeOutput(out, await writePlan({ ...plan, bundle, rules, byBlock }, format));
  if (flags.json) printJson({ format, out, assigned: plan.assignment.filter(Boolean).length });
  const hint = bundle.blocks && PLAN_FORMATS[format].lists && !byBlock ? " Add --blocks to list census blocks." : "";
  console.error(`Wrote ${out}.${hint}`);
}
