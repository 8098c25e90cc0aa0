import { groupMembers, populationOf } from "@wardroom/engine/region/region";
import { Lasso } from "lucide-react";
import { useEffect, useState } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { chosenGroup, GroupSelect } from "../rules/group-select.tsx";
import { Button } from "../ui/button.tsx";

/** An area, drawn on the map or chosen by name. The form gets its units' ids as JSON. */
export function AreaField() {
  const t = useT();
  const { region, pickOnMap, showOnMap, zoomTo } = useEditorFrame();
  const [{ choice, units }, setArea] = useState({ choice: "", units: [] as number[] });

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
    const named = chosenGroup(region, chosen);
    const members = named ? groupMembers(named.level)[named.group] : [];
    setArea({ choice: chosen, units: members });
    zoomTo(members);
  }

  return (
    <>
      {region.levels.length > 0 && (
        <GroupSelect label={t("suggest.area")} region={region} value={choice} onChange={choose}>
          <option value="">{t("suggest.chooseByName")}</option>
        </GroupSelect>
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
