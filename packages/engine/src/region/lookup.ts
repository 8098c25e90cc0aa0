import { InputError } from "@wardroom/schema/messages/input-error";
import type { Attribute, Barrier, Level, Region } from "./region.ts";

function findNamed<T extends { name: string }>(kind: string, items: T[], name: string): T {
  const found =
    items.find((item) => item.name === name) ?? items.find((item) => item.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  throw new InputError("rules.unknownName", {
    kind,
    name,
    count: items.length,
    known: items.map((i) => `"${i.name}"`),
  });
}

export const findLevel = (region: Region, name: string): Level => findNamed("level", region.levels, name);
export const findBarrier = (region: Region, name: string): Barrier => findNamed("barrier", region.barriers, name);
export const findAttribute = (region: Region, name: string): Attribute =>
  findNamed("attribute", region.attributes, name);

const positions = new WeakMap<string[], Map<string, number>>();

/** Each unit's position, by id. */
export function unitPositions({ ids }: Region): ReadonlyMap<string, number> {
  const known = positions.get(ids) ?? new Map(ids.map((id, unit) => [id, unit]));
  positions.set(ids, known);
  return known;
}

export function findUnit(region: Region, id: string): number {
  const unit = unitPositions(region).get(id);
  if (unit === undefined) throw new InputError("rules.unknownUnit", { id });
  return unit;
}
