import { corridor, type Draft } from "./join.ts";
import { FREE } from "./model.ts";
import type { Setting } from "./setting.ts";

/** Moves each tie to the district of one of its units; false if all were in place. */
export function uniteTies({ tieOf }: Setting, { model, label, held, random }: Draft): boolean {
  if (!tieOf) return false;
  const tied = random.shuffle([...tieOf.keys()].filter((unit) => tieOf[unit] >= 0));
  const districtOf = new Map(tied.map((unit) => [tieOf[unit], label[model.nodeOf[unit]]]));
  let moved = false;
  for (const unit of tied) {
    const node = model.nodeOf[unit];
    const district = districtOf.get(tieOf[unit]) ?? 0;
    moved ||= label[node] !== district;
    label[node] = held[node] = district;
  }
  return moved;
}

/**
 * Leads a corridor from each place that must not share its district to the nearest district without one; false if none
 * was needed. Annealing alone would not do it, since it gains nothing until a border happens to reach the place.
 */
export function partPlaces({ goal: { book } }: Setting, draft: Draft): boolean {
  const { model, label, held, closed, random } = draft;
  let moved = false;
  for (const { units } of book.apart) {
    const places = random.shuffle(units.map((unit) => model.nodeOf[unit]));
    const taken = new Set(places.map((node) => label[node]));
    const free = places.filter((node) => held[node] === FREE && label[node] > 0 && !closed[label[node]]);
    for (const node of free) held[node] = label[node];
    for (const node of free) {
      if (!places.some((other) => other !== node && label[other] === label[node])) continue;
      let district = 0;
      const arrives = (next: number) => {
        if (label[next] > 0 && !closed[label[next]] && !taken.has(label[next])) district = label[next];
        return district > 0;
      };
      for (const step of corridor(draft, 0, [node], arrives, Infinity) ?? []) label[step] = held[step] = district;
      taken.add(district);
      moved ||= district > 0;
    }
  }
  return moved;
}
