import type { RegionOptions } from "@wardroom/engine/gis/load-region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import type { Finding } from "@wardroom/schema/finding";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import { type Command, Option } from "commander";
import { amount, wholeNumber } from "./flag-values.ts";

export interface RegionFlags extends Omit<RegionOptions, "levels"> {
  keepWhole?: string;
  level?: string;
  json?: boolean;
}

/** Adds the flags that turn a bare data file into a region. */
export function withRegionFlags(command: Command): Command {
  return command
    .optionsGroup("For a bare data file:")
    .option("--id <column>", "the column of unit ids")
    .option("--population <column>", "the column of population")
    .option("--districts <k>", "the number of districts", wholeNumber(1, MOST_DISTRICTS))
    .option("--layer <name>", "the layer to use, where the file has several")
    .option("--crs <projection>", "the projection, such as EPSG:2272, where the file names none")
    .option("--encoding <name>", "the code page, such as windows-1250, where the files name none")
    .addOption(new Option("--decimal <mark>", "the decimal mark, where the numbers leave it open").choices([".", ","]))
    .option("--merge", "make one unit of the shapes that share an id")
    .option("--snap <metres>", "close gaps and overlaps narrower than this (default: a hairline)", amount)
    .option("--people <file>", "a second layer or table that has the population column")
    .option("--people-layer <name>", "its layer or sheet, where it has several")
    .option("--people-crs <projection>", "its projection, where it names none")
    .option("--join <column>", "its column of unit ids, where it is to be joined by id")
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
  const levels = [...new Set([flags.keepWhole ?? [], flags.level ?? []].flat())];
  const bundle = await loadRegion(path, { ...flags, levels });
  if (!quiet) warnOf(bundle.findings);
  return bundle;
}
