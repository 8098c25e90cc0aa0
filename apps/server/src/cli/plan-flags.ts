import type { ReadPlan } from "@wardroom/engine/gis/read-plan";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { PlanChoices } from "@wardroom/schema/region-file";
import { type Command, Option } from "commander";
import { warnOf } from "./region-flags.ts";

export interface PlanFlags {
  zero?: PlanChoices["zero"];
  planColumn?: string;
  planLayer?: string;
  planCrs?: string;
  encoding?: string;
}

/** Adds the flags that settle what a plan file leaves open. */
export function withPlanFlags(command: Command): Command {
  return command
    .optionsGroup("Where the plan file leaves it open:")
    .addOption(new Option("--zero <meaning>", "what district 0 means").choices(["unassigned", "district"]))
    .option("--plan-column <column>", "the column of districts")
    .option("--plan-layer <name>", "the layer or sheet")
    .option("--plan-crs <projection>", "the projection of district shapes")
    .optionsGroup("Options:");
}

export async function openPlan(
  bundle: RegionBundle,
  path: string,
  districts: number,
  flags: PlanFlags,
): Promise<ReadPlan> {
  const { readPlanFile } = await import("@wardroom/engine/gis/read-plan");
  const { zero, planColumn: column, planLayer: layer, planCrs: crs, encoding } = flags;
  const plan = await readPlanFile(bundle, path, { districts, zero, column, layer, crs, encoding });
  if (plan.districts > districts)
    throw new InputError("cli.moreDistricts", { path, highest: plan.districts, districts });
  warnOf(plan.findings);
  return plan;
}
