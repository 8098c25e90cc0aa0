import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Say, sayInEnglish, speaker } from "@wardroom/schema/messages/say";
import type { Context } from "hono";
import { accepts } from "hono/accepts";
import { cataloguesFolder } from "../operations/installed.ts";

const speakers = new Map(
  readdirSync(cataloguesFolder)
    .filter((file) => file.endsWith(".json"))
    .map((file) => {
      const language = basename(file, ".json");
      return [language, speaker(language, JSON.parse(readFileSync(join(cataloguesFolder, file), "utf8")))];
    }),
);

/** The first of these that has a catalogue, or else English. */
export const firstSpoken = (wanted: string[]): string =>
  wanted.map((tag) => tag.split("-")[0].toLowerCase()).find((language) => speakers.has(language)) ?? "en";

export const speakerOf = (language: string): Say => speakers.get(language) ?? sayInEnglish;

export function languageOf(context: Context): string {
  return accepts(context, {
    header: "Accept-Language",
    supports: [...speakers.keys()],
    default: "en",
    match: (wanted) => firstSpoken(wanted.toSorted((a, b) => b.q - a.q).map(({ type }) => type)),
  });
}
