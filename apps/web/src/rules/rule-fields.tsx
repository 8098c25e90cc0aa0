import "./rules.css";
import { populationOf } from "@wardroom/engine/region/region";
import { MOST_DISTRICTS } from "@wardroom/schema/limits";
import type { Rules } from "@wardroom/schema/rules";
import type { ReactNode } from "react";
import { useT } from "../language/language.ts";
import { Choice, Select } from "../ui/field.tsx";
import { AttributeRules } from "./attribute-rules.tsx";
import { BarrierRules } from "./barrier-rules.tsx";
import { NumberField } from "./number-field.tsx";
import { PlaceRules } from "./place-rules.tsx";
import type { Land } from "./places-map.tsx";
import { optionsOf, type RuleFieldsProps } from "./rule-rows.tsx";

export function RuleGroup({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="stack rule-group">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** Every rule that the engine knows and the region has the data for. */
export function RuleFields({ rules, onChange, ...land }: Land & { rules: Rules; onChange(rules: Rules): void }) {
  const t = useT();
  const { levels, barriers, attributes } = land.region;
  const fields = { ...land, rules, change: (changes: Partial<Rules>) => onChange({ ...rules, ...changes }) };
  return (
    <>
      <RuleGroup title={t("rulesForm.group.districts")}>
        <DistrictRules {...fields} />
      </RuleGroup>
      {levels.length > 0 && (
        <RuleGroup title={t("rulesForm.group.levels")}>
          <LevelRules {...fields} />
        </RuleGroup>
      )}
      {barriers.length > 0 && (
        <RuleGroup title={t("rulesForm.group.barriers")}>
          <BarrierRules {...fields} />
        </RuleGroup>
      )}
      <RuleGroup title={t("rulesForm.group.places")}>
        <PlaceRules {...fields} />
      </RuleGroup>
      {attributes.length > 0 && (
        <RuleGroup title={t("rulesForm.group.people")}>
          <AttributeRules {...fields} />
        </RuleGroup>
      )}
    </>
  );
}

function DistrictRules({ region, rules, change }: RuleFieldsProps) {
  const t = useT();
  const ideal = populationOf(region) / Math.max(1, rules.districts);
  const band = { low: Math.ceil(ideal * (1 - rules.tolerance)), high: Math.floor(ideal * (1 + rules.tolerance)) };
  return (
    <>
      <div className="field-row">
        <NumberField
          label={t("rulesForm.districts")}
          {...{ min: 1, max: MOST_DISTRICTS, value: rules.districts }}
          onChange={(districts) => change({ districts })}
        />
        <NumberField
          percent
          label={t("rulesForm.tolerance")}
          max={100}
          value={rules.tolerance}
          onChange={(tolerance) => change({ tolerance })}
        />
        <NumberField
          label={t("rulesForm.maxSpread")}
          placeholder={t("rulesForm.noLimit")}
          value={rules.maxSpread}
          onChange={(maxSpread) => change({ maxSpread })}
          onClear={() => change({ maxSpread: undefined })}
        />
      </div>
      <p className="small muted">{t("rulesForm.band", band)}</p>
      <Choice
        label={t("rulesForm.pointContiguity")}
        checked={rules.pointContiguity ?? false}
        onChange={({ target }) => change({ pointContiguity: target.checked || undefined })}
      />
    </>
  );
}

function LevelRules({ region: { levels }, rules: { keepWhole, maxPieces }, change }: RuleFieldsProps) {
  const t = useT();
  return (
    <div className="field-row">
      <Select
        label={t("rulesForm.keepWhole")}
        value={keepWhole ?? ""}
        onChange={({ target }) => change({ keepWhole: target.value || undefined })}
      >
        <option value="">{t("rulesForm.noRule")}</option>
        {optionsOf(levels)}
      </Select>
      <Select
        label={t("rulesForm.limitPieces")}
        value={maxPieces?.level ?? ""}
        onChange={({ target: { value: level } }) =>
          change({ maxPieces: level ? { level, pieces: maxPieces?.pieces ?? 20 } : undefined })
        }
      >
        <option value="">{t("rulesForm.noRule")}</option>
        {optionsOf(levels)}
      </Select>
      {maxPieces && (
        <NumberField
          label={t("rulesForm.mostPieces")}
          value={maxPieces.pieces}
          onChange={(pieces) => change({ maxPieces: { ...maxPieces, pieces } })}
        />
      )}
    </div>
  );
}
