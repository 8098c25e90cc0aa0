import { InputError } from "@wardroom/schema/messages/input-error";
import { type RegionFile, regionFileSchema, type Source } from "@wardroom/schema/region-file";
import type { z } from "zod";
import { isRecord, shorten } from "../formats/text.ts";

export const isRegionFile = (json: unknown) => isRecord(json) && "units" in json && !("assignment" in json);

/** Keys that the schema dropped: most likely slips of the pen. */
function unknownKeys(given: unknown, parsed: unknown, path = ""): string[] {
  if (typeof given !== "object" || !given || typeof parsed !== "object" || !parsed) return [];
  return Object.entries(given).flatMap(([key, value]) => {
    if (Object.hasOwn(parsed, key))
      return unknownKeys(value, (parsed as Record<string, unknown>)[key], `${path}${key}.`);
    return /^[$_/]|^comment$/.test(key) ? [] : shorten(path + key);
  });
}

/** Of a union's complaints, those about the choice that came closest. */
function firstFault(issue: z.core.$ZodIssue): { path: PropertyKey[]; cause: string } {
  const closest = issue.code === "invalid_union" && issue.errors.toSorted((a, b) => a.length - b.length)[0]?.[0];
  if (!closest) return { path: issue.path, cause: issue.message };
  const inner = firstFault(closest);
  return { path: [...issue.path, ...inner.path], cause: inner.cause };
}

export function parseRegionFile(file: string, json: unknown): { contents: RegionFile; unknown: string[] } {
  if (isRecord(json) && typeof json.version === "number" && json.version > 1) throw new InputError("region.newer");
  const parsed = regionFileSchema.safeParse(json);
  if (!parsed.success) {
    const { path, cause } = firstFault(parsed.error.issues[0]);
    throw new InputError("region.badKey", { file, key: path.join("."), cause });
  }
  const { levels, attributes, barriers, overlays, plans } = parsed.data;
  for (const [key, entries = []] of Object.entries({ levels, attributes, barriers, overlays, plans })) {
    const names = entries.map(({ name }) => name.toLowerCase());
    const repeated = entries.find((_, position) => names.indexOf(names[position]) < position);
    if (repeated) throw new InputError("region.repeatedName", { key, name: repeated.name });
  }
  return { contents: parsed.data, unknown: unknownKeys(json, parsed.data) };
}

export function sourcesOf({
  units,
  people,
  barriers = [],
  overlays = [],
  places = [],
  plans = [],
}: RegionFile): Source[] {
  return [units, people, ...barriers, ...overlays, ...places, ...plans].flatMap((entry) =>
    entry && "file" in entry ? entry : [],
  );
}
