import type { ObjectiveMix } from "@wardroom/schema/objective";
import { OBJECTIVES } from "@wardroom/schema/search-names";
import { useT } from "../language/language.ts";
import { Choice } from "../ui/field.tsx";
import { NumberField } from "./number-field.tsx";
import { RuleGroup } from "./rule-fields.tsx";

export function ObjectiveFields({ mix, onChange }: { mix: ObjectiveMix; onChange(mix: ObjectiveMix): void }) {
  const t = useT();
  const chosen = OBJECTIVES.filter((name) => mix[name] !== undefined);
  return (
    <RuleGroup title={t("rulesForm.group.aims")}>
      <p className="small muted">{t("rulesForm.aims.help")}</p>
      {OBJECTIVES.map((name) => {
        const { [name]: weight, ...others } = mix;
        return (
          <div key={name} className="aim-row">
            <Choice
              label={t(`aim.${name}`)}
              checked={weight !== undefined}
              required={chosen.length === 0 && name === OBJECTIVES[0]}
              onChange={({ target }) => onChange(target.checked ? { ...mix, [name]: 1 } : others)}
            />
            {weight !== undefined && chosen.length > 1 && (
              <NumberField
                hideLabel
                label={t("rulesForm.weightOf", { aim: t(`aim.${name}`) })}
                {...{ min: 0.01, max: 1000, step: "any", value: weight }}
                onChange={(number) => onChange({ ...mix, [name]: number })}
              />
            )}
          </div>
        );
      })}
    </RuleGroup>
  );
}
