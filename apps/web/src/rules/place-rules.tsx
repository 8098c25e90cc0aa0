import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import { useT } from "../language/language.ts";
import { TextField } from "../ui/field.tsx";
import { NumberField } from "./number-field.tsx";
import { PlaceButton } from "./place-button.tsx";
import { type RuleFieldsProps, RuleRows } from "./rule-rows.tsx";

const SPOTS = { pins: { least: 1, most: 1 }, apart: { least: 2, most: MOST_DISTRICTS }, together: undefined };

export function PlaceRules({ rules, change, ...land }: RuleFieldsProps) {
  const t = useT();
  const nameField = (name: string | undefined, rename: (changes: { name?: string }) => void) => (
    <TextField
      label={t("rulesForm.placeName")}
      value={name ?? ""}
      maxLength={200}
      onChange={({ target }) => rename({ name: target.value.trim() ? target.value : undefined })}
    />
  );
  const picking = (kind: keyof typeof SPOTS) => ({ ...land, spots: SPOTS[kind], help: t(`rulesForm.${kind}.help`) });
  return (
    <>
      {(["together", "apart"] as const).map((kind) => (
        <RuleRows
          key={kind}
          title={t(`rulesForm.${kind}`)}
          items={rules[kind]}
          onChange={(all) => change({ [kind]: all })}
        >
          {({ name, units }, edit) => (
            <>
              {nameField(name, edit)}
              <PlaceButton
                {...picking(kind)}
                label={t("rulesForm.changePlaces", { count: units.length })}
                ids={units}
                onChoose={(ids) => edit({ units: ids })}
              />
            </>
          )}
        </RuleRows>
      ))}
      <RuleRows title={t("rulesForm.pins")} items={rules.pins} onChange={(pins) => change({ pins })}>
        {({ name, unit, district }, edit) => (
          <>
            {nameField(name, edit)}
            <NumberField
              label={t("rulesForm.inDistrict")}
              min={1}
              max={rules.districts}
              value={district}
              onChange={(number) => edit({ district: number })}
            />
            <PlaceButton
              {...picking("pins")}
              label={t("rulesForm.changePlaces", { count: 1 })}
              ids={[unit]}
              onChoose={([id]) => edit({ unit: id })}
            />
          </>
        )}
      </RuleRows>
      <div className="row">
        {(["together", "apart"] as const).map((kind) => (
          <PlaceButton
            key={kind}
            {...picking(kind)}
            label={t(`rulesForm.${kind}`)}
            onChoose={(units, name) =>
              change({ [kind]: [...(rules[kind] ?? []), { units, name: kind === "together" ? name : undefined }] })
            }
          />
        ))}
        <PlaceButton
          {...picking("pins")}
          label={t("rulesForm.pins")}
          onChoose={([unit], name) => change({ pins: [...(rules.pins ?? []), { name, unit, district: 1 }] })}
        />
      </div>
    </>
  );
}
