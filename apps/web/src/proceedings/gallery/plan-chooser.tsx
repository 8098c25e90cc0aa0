import { Link } from "@tanstack/react-router";
import { headlineMeasures } from "@wardroom/schema/proceeding/figures";
import type { ListedPlan } from "@wardroom/schema/routes/plan";
import { useApi } from "../../api/query.ts";
import { useFormat, useT } from "../../language/language.ts";
import { Loaded } from "../../ui/feedback.tsx";
import { Select } from "../../ui/field.tsx";
import { FigureList, FlawList, ValidBadge } from "../figures.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { usePlanScore } from "../use-proceeding.ts";

export interface PlanChoice {
  plan: ListedPlan;
  /** Without one, the plan as it stands. */
  versionId?: string;
}

interface PlanChooserProps {
  plans: ListedPlan[];
  choice: PlanChoice;
  onChange(choice: PlanChoice): void;
}

/** One of the visitor's plans or its versions, with what it would score. */
export function PlanChooser({ plans, choice: { plan, versionId }, onChange }: PlanChooserProps) {
  const t = useT();
  const format = useFormat();
  const versions = useApi("GET /api/plans/{id}/versions", { params: { id: plan.id } }).data ?? [];
  const saved = versions.filter(({ kind }) => kind === "saved");
  return (
    <>
      <div className="field-row">
        <Select
          label={t("entry.whichPlan")}
          value={plan.id}
          onChange={({ target }) => onChange({ plan: plans[target.selectedIndex] })}
        >
          {plans.map(({ id, name, createdAt }) => (
            <option key={id} value={id}>
              {`${name} (${format.ago(createdAt)})`}
            </option>
          ))}
        </Select>
        {saved.length > 0 && (
          <Select
            label={t("entry.whichVersion")}
            value={versionId ?? ""}
            onChange={({ target }) => onChange({ plan, versionId: target.value || undefined })}
          >
            <option value="">{t("entry.asItStands")}</option>
            {saved.map(({ id, message }) => (
              <option key={id} value={id}>
                {message.slice(0, 80)}
              </option>
            ))}
          </Select>
        )}
      </div>
      <Loaded query={usePlanScore(plan.id, versionId)}>
        {({ assignment, valid, figures, problems }) => (
          <>
            <div className="plan-preview">
              <PlanPicture assignment={assignment} />
              <div className="stack stack-tight">
                <div className="row row-between small">
                  <ValidBadge valid={valid} />
                  <Link to={`/plans/${plan.id}`}>{t("entry.keepEditing")}</Link>
                </div>
                <FigureList figures={figures} measures={headlineMeasures(figures)} />
              </div>
            </div>
            <FlawList problems={problems} />
          </>
        )}
      </Loaded>
    </>
  );
}
