import { headlineMeasures, measureName } from "@wardroom/schema/proceeding/figures";
import { MOST_CATEGORIES } from "@wardroom/schema/proceeding/limits";
import { useState } from "react";
import { call } from "../../api/call.ts";
import { FormDialog } from "../../compare/form-dialog.tsx";
import { useT } from "../../language/language.ts";
import { Choice } from "../../ui/field.tsx";
import { AskButton } from "../ask-button.tsx";
import { TimeField } from "../schedule-fields.tsx";
import { useProceeding } from "../use-proceeding.ts";

export function ContestControls() {
  const t = useT();
  const { proceeding, params } = useProceeding();
  const { contest } = proceeding;
  const label = t(contest ? "contest.change" : "contest.announce");
  return (
    <div className="row">
      <AskButton variant={contest ? "plain" : "primary"} label={label}>
        {(close) => <ContestDialog title={label} onClose={close} />}
      </AskButton>
      {contest && (
        <AskButton label={t("contest.close")}>
          {(close) => (
            <FormDialog
              title={t("contest.close")}
              description={t("contest.close.lead")}
              action={t("contest.close")}
              send={() => call("POST /api/proceedings/{id}/contest/closing", { params })}
              onClose={close}
            />
          )}
        </AskButton>
      )}
    </div>
  );
}

function ContestDialog({ title, onClose }: { title: string; onClose(): void }) {
  const t = useT();
  const { proceeding, params } = useProceeding();
  const { contest, schedule, measures, rules } = proceeding;
  // Every valid plan ties on the splits of a level that must stay whole.
  const telling = measures.filter((measure) => measure !== `splits:${rules.keepWhole}`);
  const [closesAt, setClosesAt] = useState(contest?.closesAt ?? schedule.plans);
  const [categories, setCategories] = useState(
    contest?.categories ?? headlineMeasures(Object.fromEntries(telling.map((measure) => [measure, 0]))).slice(0, 3),
  );
  return (
    <FormDialog
      title={title}
      action={t("shell.save")}
      send={() => call("PUT /api/proceedings/{id}/contest", { params, body: { closesAt, categories } })}
      onClose={onClose}
    >
      <TimeField label={t("contest.closes")} hint={t("contest.closes.hint")} value={closesAt} onChange={setClosesAt} />
      <fieldset>
        <legend>{t("contest.categories", { most: MOST_CATEGORIES })}</legend>
        <div className="category-choices">
          {measures.map((measure, at) => {
            const others = categories.filter((category) => category !== measure);
            return (
              <Choice
                key={measure}
                label={t(measureName(measure))}
                checked={categories.includes(measure)}
                required={at === 0 && categories.length === 0}
                disabled={others.length >= MOST_CATEGORIES}
                onChange={({ target }) => setCategories(target.checked ? [...others, measure] : others)}
              />
            );
          })}
        </div>
      </fieldset>
    </FormDialog>
  );
}
