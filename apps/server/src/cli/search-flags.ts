import { findUnit } from "@wardroom/engine/region/lookup";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { defaultObjective } from "@wardroom/engine/search/default-objective";
import type { Budget, Problem } from "@wardroom/engine/search/search";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { ObjectiveMix } from "@wardroom/schema/objective";
import { OBJECTIVES } from "@wardroom/schema/search-names";
import { type Command, Option } from "commander";
import { amount, names, objectiveMix, positive, repeated, wholeNumber } from "./flag-values.ts";
import { openPlan, type PlanFlags, withPlanFlags } from "./plan-flags.ts";
import { openRegion, regionCommand } from "./region-flags.ts";
import { type RuleFlags, rulesFrom, withRuleFlags } from "./rule-flags.ts";

export interface SearchFlags extends RuleFlags, PlanFlags, Budget {
  objective?: ObjectiveMix;
  level?: string;
  from?: string;
  lock?: string[][];
  lockDistrict?: number[];
  maxMoved?: number;
}

const MOST_THREADS = 256;

/** A command that takes a region, rules and a budget. */
export function searchCommand(program: Command, name: string, description: string): Command {
  return withRuleFlags(regionCommand(program, name, description))
    .optionsGroup("Budget:")
    .option("--seconds <s>", "stop after this long", positive)
    .option("--steps <n>", "stop after this many steps; with the same --seed, the result repeats", wholeNumber(1))
    .option("--seed <n>", "the seed of the random choices", wholeNumber(0), 1)
    .option("--threads <n>", "the most cores to use (default: all)", wholeNumber(1, MOST_THREADS))
    .optionsGroup("Options:");
}

export const objectiveOption = (): Option =>
  new Option("--objective <objective>", `${OBJECTIVES.join(", ")}, or a mix: schwartzberg=1,splits=0.5`).argParser(
    objectiveMix,
  );

export function withStartFlags(command: Command): Command {
  return withPlanFlags(command)
    .option("--level <level>", "the level that the splits objective counts (default: the first)")
    .optionsGroup("Starting from a plan:")
    .option("--from <plan>", "the plan to start from, valid or not")
    .option("--lock <units>", "leave these units, parted by commas, where they are", repeated(names))
    .option("--lock-district <n>", "leave this district as it is", repeated(wholeNumber(1, MOST_DISTRICTS)))
    .option("--max-moved <people>", "the most people whose district may change", amount)
    .optionsGroup("Options:");
}

export async function openProblem(
  path: string,
  flags: SearchFlags,
): Promise<{ bundle: RegionBundle; problem: Problem; budget: Budget }> {
  const { lock, lockDistrict: closed, maxMoved, level, seconds, steps, seed, threads, target } = flags;
  if (!flags.from && (lock || closed || maxMoved !== undefined)) throw new InputError("cli.needsFrom");
  const bundle = await openRegion(path, flags);
  const { region } = bundle;
  const rules = await rulesFrom(region, flags);
  const beyond = closed?.find((district) => district > rules.districts);
  if (beyond) throw new InputError("cli.noSuchDistrict", { district: beyond, districts: rules.districts });
  const from = flags.from ? (await openPlan(bundle, flags.from, rules.districts, flags)).assignment : undefined;
  const locked = lock?.flat().map((id) => findUnit(region, id));
  const objective = flags.objective ?? defaultObjective(region);
  return {
    bundle,
    problem: { region, rules, objective, from, locked, closed, maxMoved, level },
    budget: { seconds, steps, seed, threads, target },
  };
}
