import { unitLabel } from "@wardroom/engine/revise/place";
import { Crosshair } from "lucide-react";
import { FewAtFirst } from "../compare/few-at-first.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Choice as Radio } from "../ui/field.tsx";
import type { Choice } from "./use-choice.ts";

export const CONFLICTS_ID = "revision-conflicts";

export function ConflictList({ choice: { conflicts, sideOf, settle } }: { choice: Choice }) {
  const t = useT();
  const { plan, region, zoomTo } = useEditorFrame();
  if (conflicts.length === 0) return null;
  const heading = t("conflict.heading", { count: conflicts.length });
  return (
    <section id={CONFLICTS_ID} tabIndex={-1} className="stack stack-tight conflicts" aria-label={heading}>
      <h3>{heading}</h3>
      <p className="small">{t("conflict.lead")}</p>
      {plan.mayEdit && conflicts.length > 1 && (
        <div className="row">
          <Button small onClick={() => settle(conflicts, "keep")}>
            {t("conflict.keepAll")}
          </Button>
          <Button small onClick={() => settle(conflicts, "take")}>
            {t("conflict.takeAll")}
          </Button>
        </div>
      )}
      <FewAtFirst items={conflicts} first={4} label={heading}>
        {(conflict) => {
          const { unit, now, to, why } = conflict;
          const name = unitLabel(region, unit);
          return (
            <li key={unit} className="stack stack-tight">
              <div className="part-row">
                <p className="sentence-case">
                  <strong>{name}</strong> {t(`conflict.${why}`, { now, to })}
                </p>
                <IconButton
                  small
                  icon={Crosshair}
                  label={t("conflict.find", { name })}
                  onClick={() => zoomTo([unit])}
                />
              </div>
              {plan.mayEdit && (
                <div className="row conflict-sides" role="radiogroup" aria-label={name}>
                  {(["keep", "take"] as const).map((side) => (
                    <Radio
                      key={side}
                      type="radio"
                      name={`conflict-${unit}`}
                      label={t(`conflict.${side}`, { now, to })}
                      checked={sideOf(conflict) === side}
                      onChange={() => settle([conflict], side)}
                    />
                  ))}
                </div>
              )}
            </li>
          );
        }}
      </FewAtFirst>
    </section>
  );
}
