import type { Assignment } from "@wardroom/engine/region/region";
import { describePlace, type Place, placeAround, placeLevel } from "@wardroom/engine/revise/place";
import { useMemo, useState } from "react";
import { remembered } from "../app/remembered.ts";
import { useT } from "../language/language.ts";
import { chosenGroup, GroupSelect } from "../rules/group-select.tsx";
import { useProceeding } from "./use-proceeding.ts";

interface HomePlace {
  place: Place | undefined;
  /** Given any unit of the place. */
  choose(unit: number | undefined): void;
}

/** Where the visitor lives. The editor's revisions remember the same choice. */
export function useHomePlace(): HomePlace {
  const { region, proceeding } = useProceeding();
  const stored = remembered<number>(`place:${proceeding.regionId}`);
  const [unit, setUnit] = useState(stored.read);
  const place = useMemo(() => (unit === undefined ? undefined : placeAround(region, unit)), [region, unit]);
  function choose(chosen: number | undefined): void {
    setUnit(chosen);
    stored.write(chosen);
  }
  return { place, choose };
}

export function HomeSelect({ place, choose, label }: HomePlace & { label: string }) {
  const t = useT();
  const { region } = useProceeding();
  const level = placeLevel(region);
  const onlyPlaces = useMemo(() => ({ ...region, levels: level ? [level] : [] }), [region, level]);
  if (!level) return null;
  return (
    <GroupSelect
      region={onlyPlaces}
      label={label}
      value={place ? `0 ${level.groupOf[place.units[0]]}` : ""}
      onChange={(value) => {
        const chosen = chosenGroup(onlyPlaces, value);
        choose(chosen && level.groupOf.indexOf(chosen.group));
      }}
    >
      <option value="">{t("area.choose")}</option>
    </GroupSelect>
  );
}

export function HomeEffect({ place, before, after }: { place?: Place; before?: Assignment; after: Assignment }) {
  const t = useT();
  const { region } = useProceeding();
  const sentences = place ? describePlace(region, place, before ?? new Uint16Array(after.length), after) : [];
  return <p role="status">{sentences.map((sentence) => t(sentence)).join(" ")}</p>;
}
