import type { Level, Region } from "@wardroom/engine/region/region";
import { useT } from "../language/language.ts";
import { districtName, Swatch } from "./district-name.tsx";
import type { MapContent } from "./map-props.ts";

export const capitalised = (words: string): string => words.charAt(0).toLocaleUpperCase() + words.slice(1);

export const unitName = ({ unitNoun, ids }: Region, unit: number): string => `${capitalised(unitNoun)} ${ids[unit]}`;

/** "Fishtown" says what it is, but "12" needs "Ward" before it. */
export function groupName({ name, groupNames }: Level, group: number): string {
  return /\p{L}{2}/u.test(groupNames[group]) ? groupNames[group] : `${capitalised(name)} ${groupNames[group]}`;
}

/** The groups that a unit lies in, the smallest first. */
export function groupsOf({ levels }: Region, unit: number): string[] {
  return levels
    .filter(({ groupOf }) => groupOf[unit] >= 0)
    .sort((a, b) => b.groupNames.length - a.groupNames.length)
    .map((level) => groupName(level, level.groupOf[unit]));
}

export function UnitFacts({ region, unit, assignment, labels, locked }: MapContent & { region: Region; unit: number }) {
  const t = useT();
  const [place, ...rest] = [...groupsOf(region, unit), unitName(region, unit)];
  return (
    <>
      <strong>{place}</strong>
      <span className="muted">{[...rest, t("map.people", { people: region.population[unit] })].join(" · ")}</span>
      <span className="map-fact">
        <Swatch district={assignment[unit]} labels={labels} />
        {districtName(t, assignment[unit], labels)}
        {locked?.[unit] === 1 && <span className="muted">· {t("map.locked")}</span>}
      </span>
    </>
  );
}
