import { labelUnits } from "@wardroom/engine/draw/label-units";
import { populationOf, type Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import { placeLevel } from "@wardroom/engine/revise/place";
import { membersOf } from "../editor/tools/edits.ts";
import type { MapLabel } from "../map/map-props.ts";
import { groupName } from "../map/unit-facts.tsx";

/** The most populous first, since earlier names win where there is no room for all. */
export function placeNames(region: Region, { innerPoints }: RegionShapes): MapLabel[] {
  const level = placeLevel(region);
  if (!level) return [];
  const people = membersOf(level).map((units) => populationOf(region, units));
  const hearts = labelUnits(
    region,
    Uint16Array.from(level.groupOf, (group) => group + 1),
  );
  return [...hearts.values()]
    .sort((a, b) => people[level.groupOf[b]] - people[level.groupOf[a]])
    .map((unit) => ({ text: groupName(level, level.groupOf[unit]), at: innerPoints[unit] }));
}
