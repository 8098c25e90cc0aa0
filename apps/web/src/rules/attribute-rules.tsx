import { Plus } from "lucide-react";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/field.tsx";
import { NumberField } from "./number-field.tsx";
import { optionsOf, type RuleFieldsProps, RuleRows } from "./rule-rows.tsx";

export function AttributeRules({ rules, change, region: { attributes } }: RuleFieldsProps) {
  const t = useT();
  const shares = attributes.filter(({ shareOf }) => shareOf);
  const firstValue = attributes.find(({ shareOf }) => !shareOf) ?? attributes[0];
  const addShare = () =>
    change({ shares: [...(rules.shares ?? []), { attribute: shares[0].name, over: 0.5, districts: 1 }] });
  const addRange = () => change({ ranges: [...(rules.ranges ?? []), { attribute: firstValue.name, cost: 1 }] });
  return (
    <>
      <RuleRows title={t("rulesForm.share")} items={rules.shares} onChange={(all) => change({ shares: all })}>
        {({ attribute, over, districts }, edit) => (
          <>
            <Select
              label={t("rulesForm.which")}
              value={attribute}
              onChange={(e) => edit({ attribute: e.target.value })}
            >
              {optionsOf(shares)}
            </Select>
            <NumberField
              percent
              label={t("rulesForm.over")}
              max={100}
              value={over}
              onChange={(n) => edit({ over: n })}
            />
            <NumberField
              label={t("rulesForm.inDistricts")}
              {...{ min: 1, max: rules.districts, value: districts }}
              onChange={(count) => edit({ districts: count })}
            />
          </>
        )}
      </RuleRows>
      <RuleRows title={t("rulesForm.range")} items={rules.ranges} onChange={(ranges) => change({ ranges })}>
        {({ attribute, most, cost }, edit) => (
          <>
            <Select
              label={t("rulesForm.which")}
              value={attribute}
              onChange={(e) => edit({ attribute: e.target.value })}
            >
              {optionsOf(attributes)}
            </Select>
            <NumberField
              label={t("rulesForm.widestGap")}
              percent={shares.some(({ name }) => name === attribute)}
              step="any"
              required={cost === undefined}
              placeholder={t("rulesForm.noLimit")}
              value={most}
              onChange={(gap) => edit({ most: gap })}
              onClear={() => edit({ most: undefined })}
            />
            <NumberField
              label={t("rulesForm.weight")}
              {...{ min: 0.01, max: 1000, step: "any", value: cost }}
              onChange={(weight) => edit({ cost: weight })}
              onClear={() => edit({ cost: undefined })}
            />
          </>
        )}
      </RuleRows>
      <div className="row">
        {shares.length > 0 && (
          <Button small icon={Plus} onClick={addShare}>
            {t("rulesForm.share")}
          </Button>
        )}
        <Button small icon={Plus} onClick={addRange}>
          {t("rulesForm.range")}
        </Button>
      </div>
    </>
  );
}
