import { groupMembers, populationOf } from "@wardroom/engine/region/region";
import { groupLabel } from "@wardroom/engine/revise/place";
import { Lasso } from "lucide-react";
import { useEffect, useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/field.tsx";

/** An area, drawn on the map or chosen by name. The form gets its units' ids as JSON. */
export function AreaField() {
  const t = useT();
  const { locale } = useFormat();
  const { region, pickOnMap, showOnMap, zoomTo } = useEditorFrame();
  const [{ choice, units }, setArea] = useState({ choice: "", units: [] as number[] });
  const { compare } = new Intl.Collator(locale, { numeric: true });

  useEffect(() => {
    if (units.length === 0) return;
    showOnMap({ highlight: units });
    return () => showOnMap(null);
  }, [showOnMap, units]);

  async function draw(): Promise<void> {
    const pick = await pickOnMap("area");
    if (pick) setArea({ choice: "", units: pick.units });
  }

  function choose(chosen: string): void {
    const [level, group] = chosen.split(" ").map(Number);
    const members = chosen ? groupMembers(region.levels[level])[group] : [];
    setArea({ choice: chosen, units: members });
    if (chosen) zoomTo(members);
  }

  return (
    <>
      {region.levels.length > 0 && (
        <Select label={t("suggest.area")} value={choice} onChange={(event) => choose(event.target.value)}>
          <option value="">{t("effect.choose")}</option>
          {region.levels.toReversed().map((level) => (
            <optgroup key={level.name} label={level.name}>
              {level.groupNames
                .map((_, group) => ({ group, name: groupLabel(level, group) }))
                .sort((a, b) => compare(a.name, b.name))
                .map(({ group, name }) => (
                  <option key={group} value={`${region.levels.indexOf(level)} ${group}`}>
                    {name}
                  </option>
                ))}
            </optgroup>
          ))}
        </Select>
      )}
      <div className="row">
        <Button small icon={Lasso} onClick={draw}>
          {t("suggest.drawArea")}
        </Button>
        <span className="small muted" role="status">
          {units.length > 0 && t("summary.people", { people: Math.round(populationOf(region, units)) })}
        </span>
      </div>
      {units.length > 0 && <input type="hidden" name="area" value={JSON.stringify(units.map((u) => region.ids[u]))} />}
    </>
  );
}
