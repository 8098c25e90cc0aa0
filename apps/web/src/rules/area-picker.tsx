import "./rules.css";
import { groupMembers, populationOf } from "@wardroom/engine/region/region";
import { groupLabel } from "@wardroom/engine/revise/place";
import { Lasso, Pointer, Undo2 } from "lucide-react";
import { useState } from "react";
import { useT } from "../language/language.ts";
import { useCamera } from "../map/camera.ts";
import { boundsOfUnits } from "../map/unit-geometry.ts";
import { Button } from "../ui/button.tsx";
import { Segmented } from "../ui/field.tsx";
import { chosenGroup, GroupSelect } from "./group-select.tsx";
import { type Land, PlacesMap } from "./places-map.tsx";

interface AreaPickerProps extends Land {
  units: number[];
  /** `name` is that of the neighborhood just added, if one was. */
  onChange(units: number[], name?: string): void;
}

/** An area, made of whole neighborhoods, single taps and rings drawn by hand. */
export function AreaPicker({ region, shapes, units, onChange }: AreaPickerProps) {
  const t = useT();
  const camera = useCamera();
  const [tool, setTool] = useState<"tap" | "ring">("tap");
  const [earlier, setEarlier] = useState<number[][]>([]);

  function change(next: number[], name?: string): void {
    setEarlier([...earlier, units]);
    onChange([...new Set(next)], name);
  }
  function addGroup(value: string): void {
    const chosen = chosenGroup(region, value);
    if (!chosen) return;
    const next = [...units, ...groupMembers(chosen.level)[chosen.group]];
    change(next, groupLabel(chosen.level, chosen.group));
    camera.fit(boundsOfUnits(shapes, next), { margin: 0.25 });
  }
  function toggle(unit: number | null): void {
    if (unit !== null) change(units.includes(unit) ? units.filter((other) => other !== unit) : [...units, unit]);
  }
  function undo(): void {
    onChange(earlier.at(-1) ?? []);
    setEarlier(earlier.slice(0, -1));
  }

  const tools = [
    { value: "tap" as const, label: [<Pointer key="icon" aria-hidden size={15} />, t("area.tap")] },
    { value: "ring" as const, label: [<Lasso key="icon" aria-hidden size={15} />, t("area.ring")] },
  ];
  return (
    <div className="stack">
      {region.levels.length > 0 && (
        <GroupSelect region={region} label={t("area.addByName")} value="" onChange={addGroup}>
          <option value="">{t("area.choose")}</option>
        </GroupSelect>
      )}
      <div className="row row-between">
        <Segmented label={t("area.tool")} value={tool} options={tools} onChange={(chosen) => setTool(chosen)} />
        <Button small icon={Undo2} disabled={earlier.length === 0} onClick={undo}>
          {t("area.undo")}
        </Button>
      </div>
      <PlacesMap
        {...{ region, shapes, camera }}
        chosen={units}
        onPick={({ unit }) => toggle(unit)}
        onLasso={tool === "ring" ? (ring) => change([...units, ...ring.units]) : undefined}
      />
      <p className="small muted" role="status">
        {units.length > 0 ? t("area.people", { people: populationOf(region, units) }) : t(`area.hint.${tool}`)}
      </p>
    </div>
  );
}
