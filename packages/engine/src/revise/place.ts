import { type Message, message } from "@wardroom/schema/messages/message";
import { type Assignment, type Level, populationOf, type Region } from "../region/region.ts";
import { transfersOf } from "./moves.ts";

/** Somewhere that a person knows by name. */
export interface Place {
  name: string;
  units: number[];
}

/** The level by which people know where they live: one with names, such as neighborhoods, or else the finest. */
export function placeLevel({ levels }: Region): Level | undefined {
  const named = ({ groupNames }: Level) => groupNames.filter((name) => !/\d/.test(name)).length;
  return levels.toSorted((a, b) => named(b) - named(a) || b.groupNames.length - a.groupNames.length)[0];
}

/** "Fishtown" stands alone; "18" needs its "ward". */
export function groupLabel(level: Level, group: number): string {
  const name = level.groupNames[group];
  return /^\d/.test(name) ? `${level.name} ${name}` : name;
}

/** The unit's neighborhood, or the unit alone where it has none. */
export function placeAround(region: Region, unit: number): Place {
  const level = placeLevel(region);
  const group = level?.groupOf[unit] ?? -1;
  if (!level || group < 0) return { name: unitLabel(region, unit), units: [unit] };
  const units = [...level.groupOf.keys()].filter((other) => level.groupOf[other] === group);
  return { name: groupLabel(level, group), units };
}

/** "division 1802 (Fishtown)". */
export function unitLabel(region: Region, unit: number): string {
  const level = placeLevel(region);
  const name = `${region.unitNoun} ${region.ids[unit]}`;
  return level && level.groupOf[unit] >= 0 ? `${name} (${groupLabel(level, level.groupOf[unit])})` : name;
}

/** What going from one plan to another does to one place. */
export function describePlace(
  region: Region,
  { name, units }: Place,
  before: Assignment,
  after: Assignment,
): Message[] {
  const moves = units
    .map((unit) => ({ unit, from: before[unit], to: after[unit] }))
    .filter(({ from, to }) => from !== to);
  const districts = [...new Set(units.map((unit) => after[unit]))].filter(Boolean).sort((a, b) => a - b);
  const where = { place: name, count: districts.length, districts };
  if (moves.length === 0) return [message("effect.stays", where)];

  const total = Math.round(populationOf(region, units));
  const transfers = transfersOf(region, moves).map(({ from, to, people, units: moved }) =>
    message(moved.length === units.length ? "effect.allMove" : "effect.someMove", {
      place: name,
      people: Math.round(people),
      total,
      way: message(from === 0 ? "effect.into" : to === 0 ? "effect.outOf" : "effect.between", { from, to }),
    }),
  );
  return [...transfers, message("effect.ends", where)];
}
