import type { Region } from "@wardroom/engine/region/region";
import { membersOf } from "../editor/tools/edits.ts";
import { capitalised, groupName, groupsOf, unitName } from "../map/unit-facts.tsx";

interface FoundPlace {
  name: string;
  /** What kind of place it is, or where it lies. */
  detail: string;
  units: number[];
}

/** Lower case, without accents or punctuation, with a space before each word. */
export const searchable = (text: string): string =>
  ` ${text
    .normalize("NFD")
    .replace(/[\p{M}'’.]/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase()}`;

const indexes = new WeakMap<Region, { words: string; open(): FoundPlace }[]>();

function indexOf(region: Region) {
  const where = (unit: number) => groupsOf(region, unit).join(" · ");
  const index = indexes.get(region) ?? [
    ...region.levels.flatMap((level) =>
      membersOf(level).map((units, group) => {
        const name = groupName(level, group);
        return { words: searchable(name), open: () => ({ name, detail: capitalised(level.name), units }) };
      }),
    ),
    ...region.places.map(({ name, unit }) => ({
      words: searchable(name),
      open: () => ({ name, detail: where(unit), units: [unit] }),
    })),
    ...region.ids.map((_, unit) => ({
      words: searchable(unitName(region, unit)),
      open: () => ({ name: unitName(region, unit), detail: where(unit), units: [unit] }),
    })),
  ];
  indexes.set(region, index);
  return index;
}

/** Groups, landmarks and units whose names hold the text: whole words first, then the starts of words, then any part. */
export function findPlaces(region: Region, text: string, most: number): FoundPlace[] {
  const wanted = searchable(text);
  const part = wanted.trim();
  if (!part) return [];
  const rank = (words: string) =>
    words === wanted ? 0 : `${words} `.includes(`${wanted} `) ? 1 : words.includes(wanted) ? 2 : 3;
  return indexOf(region)
    .filter(({ words }) => words.includes(part))
    .map((entry) => ({ entry, rank: rank(entry.words) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ entry }) => entry.open());
}
