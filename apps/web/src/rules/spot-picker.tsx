import { unitPositions } from "@wardroom/engine/region/lookup";
import { unitLabel } from "@wardroom/engine/revise/place";
import { X } from "lucide-react";
import { useT } from "../language/language.ts";
import { IconButton } from "../ui/button.tsx";
import { Select, TextField } from "../ui/field.tsx";
import { type Land, PlacesMap } from "./places-map.tsx";

interface SpotPickerProps extends Land {
  units: number[];
  /** Choosing one more than this drops the oldest. */
  most: number;
  /** `name` is that of the named place just added, if one was. */
  onChange(units: number[], name?: string): void;
}

/** Single units: tapped on the map, chosen among the region's named places, or typed by id. */
export function SpotPicker({ region, shapes, units, most, onChange }: SpotPickerProps) {
  const t = useT();
  const remove = (unit: number) => onChange(units.filter((other) => other !== unit));
  const add = (unit: number, name?: string) => onChange([...new Set([...units, unit])].slice(-most), name);
  const pins = units.map((unit, position) => ({
    id: `${unit}`,
    at: shapes.innerPoints[unit],
    label: unitLabel(region, unit),
    text: `${position + 1}`,
    onClick: () => remove(unit),
  }));
  return (
    <div className="stack">
      <div className="field-row">
        {region.places.length > 0 && (
          <Select
            label={t("spot.named")}
            value=""
            onChange={({ target }) => add(region.places[Number(target.value)].unit, target.selectedOptions[0].text)}
          >
            <option value="">{t("area.choose")}</option>
            {region.places.map(({ name, at }, position) => (
              <option key={`${name} ${at}`} value={position}>
                {name}
              </option>
            ))}
          </Select>
        )}
        <TextField
          label={t("spot.byId")}
          placeholder={region.ids[0]}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            const input = event.currentTarget;
            const unit = unitPositions(region).get(input.value.trim());
            input.setCustomValidity(unit === undefined ? t("rules.unknownUnit", { id: input.value }) : "");
            if (unit === undefined) return void input.reportValidity();
            add(unit);
            input.value = "";
          }}
          onInput={(event) => event.currentTarget.setCustomValidity("")}
        />
      </div>
      <PlacesMap {...{ region, shapes, pins }} chosen={units} onPick={({ unit }) => unit !== null && add(unit)} />
      <ol className="plain-list row small">
        {units.map((unit) => (
          <li key={unit} className="row">
            {unitLabel(region, unit)}
            <IconButton small icon={X} label={t("rulesForm.remove")} onClick={() => remove(unit)} />
          </li>
        ))}
      </ol>
    </div>
  );
}
