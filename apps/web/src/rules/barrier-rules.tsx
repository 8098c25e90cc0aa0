import { findUnit } from "@wardroom/engine/region/lookup";
import { Plus } from "lucide-react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/field.tsx";
import { NumberField } from "./number-field.tsx";
import { PlaceButton } from "./place-button.tsx";
import { optionsOf, type RuleFieldsProps, RuleRows } from "./rule-rows.tsx";

export function BarrierRules({ rules, change, ...land }: RuleFieldsProps) {
  const t = useT();
  const { barriers } = land.region;
  const pointOf = (id: string) => land.shapes.innerPoints[findUnit(land.region, id)];
  const unused = barriers.find(({ name }) => !rules.barriers?.some((rule) => rule.name === name)) ?? barriers[0];
  return (
    <>
      <RuleRows title={t("rulesForm.barrier")} items={rules.barriers} onChange={(all) => change({ barriers: all })}>
        {({ name, cost, stretch }, edit) => (
          <>
            <Select
              label={t("rulesForm.which")}
              value={name}
              onChange={({ target }) => edit({ name: target.value, stretch: undefined })}
            >
              {optionsOf(barriers)}
            </Select>
            <Select
              label={t("rulesForm.crossing")}
              value={cost === undefined ? "hard" : "soft"}
              onChange={({ target }) => edit({ cost: target.value === "soft" ? 1 : undefined })}
            >
              <option value="hard">{t("rulesForm.never")}</option>
              <option value="soft">{t("rulesForm.discouraged")}</option>
            </Select>
            {cost !== undefined && (
              <NumberField
                label={t("rulesForm.weight")}
                {...{ min: 0.01, max: 1000, step: "any", value: cost }}
                onChange={(weight) => edit({ cost: weight })}
              />
            )}
            {stretch ? (
              <Button small onClick={() => edit({ stretch: undefined })}>
                {t("rulesForm.wholeLength")}
              </Button>
            ) : (
              <PlaceButton
                {...land}
                label={t("rulesForm.stretch")}
                help={t("rulesForm.stretch.help", { name })}
                spots={{ least: 2, most: 2 }}
                onChoose={([from, to]) => edit({ stretch: [pointOf(from), pointOf(to)] })}
              />
            )}
          </>
        )}
      </RuleRows>
      <div className="row">
        <Button
          small
          icon={Plus}
          onClick={() => change({ barriers: [...(rules.barriers ?? []), { name: unused.name }] })}
        >
          {t("rulesForm.barrier")}
        </Button>
      </div>
    </>
  );
}
