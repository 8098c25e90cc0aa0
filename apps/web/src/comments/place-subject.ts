import type { Region } from "@wardroom/engine/region/region";
import { groupLabel, placeLevel } from "@wardroom/engine/revise/place";
import type { MapPick } from "../editor/editor-context.ts";
import { translate } from "../language/language.ts";
import type { Subject } from "./new-thread.tsx";

const MOST_CORNERS = 500;
const MOST_PLACES_NAMED = 3;

/** A point or an area picked on the map, named for the neighborhoods that it lies in. */
export function placeSubject(region: Region, { at, area, units }: MapPick): Subject {
  const level = placeLevel(region);
  const groups = level ? [...new Set(units.map((unit) => level.groupOf[unit]))].filter((group) => group >= 0) : [];
  const names = level ? groups.map((group) => groupLabel(level, group)) : units.map((unit) => region.ids[unit]);
  const said = names.slice(0, MOST_PLACES_NAMED).map((name) => (typeof name === "string" ? name : translate(name)));
  const label = said.join(", ") + (names.length > MOST_PLACES_NAMED ? "…" : "");
  if (!area) return { anchor: { kind: "point", at }, label, units };
  const stride = Math.ceil(area.length / MOST_CORNERS);
  return { anchor: { kind: "area", at, area: area.filter((_, corner) => corner % stride === 0) }, label, units };
}
