import type { Message, MessageKey, MessageValues } from "@wardroom/schema/messages/message";
import { type Catalogue, type Say, sayInEnglish, speaker } from "@wardroom/schema/messages/say";
import { useSyncExternalStore } from "react";
import { remembered } from "../app/remembered.ts";
import { type Formats, formatsFor } from "./formats.ts";

export type Translate = (words: MessageKey | Message, values?: MessageValues) => string;

const catalogues = new Map(
  Object.entries(
    import.meta.glob<Catalogue>(["../../../../packages/schema/src/messages/*.json", "!**/en.json"], {
      import: "default",
    }),
  ).map(([path, load]) => [path.replace(/^.*\/|\.\w+$/g, ""), load]),
);

export const LANGUAGES = ["en", ...catalogues.keys()];

const choice = remembered<string>("language");
const listeners = new Set<() => void>();
let current = describe("en", "en", sayInEnglish);

function describe(language: string, locale: string, say: Say) {
  const t: Translate = (words, values) => say(typeof words === "string" ? { key: words, values } : words);
  return { language, t, formats: formatsFor(locale) };
}

async function load(language: string): Promise<void> {
  // Spanish in the United States groups digits otherwise than in Spain, so keep the browser's region where it has one.
  const locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`) && isWellFormed(tag)) ?? language;
  current = describe(language, locale, speaker(locale, (await catalogues.get(language)?.()) ?? {}));
  document.documentElement.lang = language;
  for (const listener of listeners) listener();
}

/** Some systems report tags such as "en-US@posix", which Intl refuses. */
const isWellFormed = (tag: string) => /^[a-z]{2,3}(-([A-Z]{2}|\d{3}))?$/.test(tag);

export async function chooseFirstLanguage(): Promise<void> {
  const wanted = [choice.read(), ...navigator.languages.map((tag) => tag.split("-")[0])];
  // English is built in, so the page can still open if a catalogue fails to arrive.
  await load(wanted.find((language) => language && LANGUAGES.includes(language)) ?? "en").catch(() => load("en"));
}

export async function switchLanguage(language: string): Promise<void> {
  await load(language);
  choice.write(language);
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const currentLanguage = (): string => current.language;
/** For code outside components; it does not follow a later switch. */
export const translate: Translate = (words, values) => current.t(words, values);

export const useLanguage = (): string => useSyncExternalStore(subscribe, currentLanguage);
export const useT = (): Translate => useSyncExternalStore(subscribe, () => current.t);
export const useFormat = (): Formats => useSyncExternalStore(subscribe, () => current.formats);
