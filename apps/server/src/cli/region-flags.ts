import type { Assignment } from "@wardroom/engine/region/region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import type { Finding } from "@wardroom/schema/finding";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import type { Command } from "commander";
import { wholeNumber } from "./flag-values.ts";

export interface RegionFlags {
  id?: string;
  population?: string;
  people?: string;
  districts?: number;
  json?: boolean;
}

/** Adds the flags that turn a bare data file into a region. */
export function withRegionFlags(command: Command): Command {
  return command
    .optionsGroup("For a bare data file:")
    .option("--id <column>", "the column of unit ids")
    .option("--population <column>", "the column of population")
    .option("--people <file>", "a second layer or table that has the population column")
    .option("--districts <k>", "the number of districts", wholeNumber(1, MOST_DISTRICTS))
    .optionsGroup("Options:");
}

/** A command whose first argument is a region. */
export function regionCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument("<region>", "a region.json, or a bare data file")
    .option("--json", "print the result as JSON");
  return withRegionFlags(command);
}

export function warnOf(findings: Finding[]): void {
  for (const { severity, message } of findings) {
    if (severity === "warning") console.error(`Warning: ${sayInEnglish(message)}`);
  }
}

export async function openRegion(path: string, flags: RegionFlags, { quiet = false } = {}): Promise<RegionBundle> {
  const { loadRegion } = await import("@wardroom/engine/gis/load-region");
  const { id, population, people, districts } = flags;
  const bundle = await loadRegion(path, { id, population, people, districts });
  if (!quiet) warnOf(bundle.findings);
  return bundle;
}

export async function openPlan(bundle: RegionBundle, path: string, districts: number): Promise<Assignment> {
  const { readPlanFile } = await import("@wardroom/engine/gis/read-plan");
  const { assignment, findings } = await readPlanFile({ ...bundle, region: { ...bundle.region, districts } }, path);
  warnOf(findings);
  const highest = assignment.reduce((most, district) => Math.max(most, district), 0);
  if (highest > districts) throw new InputError("cli.moreDistricts", { path, highest, districts });
  return assignment;
}
