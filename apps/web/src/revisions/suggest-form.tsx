import { useMutation } from "@tanstack/react-query";
import type { Score } from "@wardroom/schema/score";
import { INTENTS } from "@wardroom/schema/search-names";
import type { SuggestionRequest } from "@wardroom/schema/suggestion";
import { WandSparkles } from "lucide-react";
import { type FormEvent, useState } from "react";
import { call } from "../api/call.ts";
import { Detail } from "../compare/detail.tsx";
import { useEditor } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { askName } from "../people/ask-name.tsx";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";
import { Choice } from "../ui/field.tsx";
import { IntentFields, LimitFields } from "./suggest-fields.tsx";
import { readRequest } from "./suggest-request.ts";
import { useShowRevision } from "./use-proposing.ts";

type Intent = SuggestionRequest["intent"];

const likelyIntent = ({ unassigned, valid }: Score): Intent =>
  unassigned > 0 ? "complete" : valid ? "compact" : "repair";

export function SuggestForm({ onClose }: { onClose(): void }) {
  const t = useT();
  const { plan, region, score, live } = useEditor();
  const show = useShowRevision();
  const [intent, setIntent] = useState(() => likelyIntent(score));
  const ask = useMutation({
    async mutationFn(body: SuggestionRequest) {
      if (!(await askName())) return;
      await live.whenSaved();
      const { id } = await call("POST /api/plans/{id}/suggestions", { params: { id: plan.id }, body });
      show(id);
      onClose();
    },
  });
  const offered = [...INTENTS, "custom" as const].filter((name) => name !== "mend" || region.levels.length > 0);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!ask.isPending) ask.mutate(readRequest(intent, new FormData(event.currentTarget)));
  }

  return (
    <Detail back={t("revision.all")} onBack={onClose}>
      <form className="stack" onSubmit={submit}>
        <fieldset className="stack intents">
          <legend>
            <h2 className="detail-title">{t("suggest.title")}</h2>
          </legend>
          {offered.map((name) => (
            <div key={name} className="stack stack-tight">
              <Choice
                type="radio"
                name="intent"
                label={t(`intent.${name}`)}
                hint={t(`intent.${name}.hint`)}
                checked={name === intent}
                onChange={() => setIntent(name)}
              />
              {name === intent && (
                <div className="stack intent-fields">
                  <IntentFields intent={name} />
                </div>
              )}
            </div>
          ))}
        </fieldset>
        <details>
          <summary>{t("suggest.limits")}</summary>
          <LimitFields />
        </details>
        <div className="merge-bar merge-bar-held">
          <ErrorNotice error={ask.error} />
          <Button type="submit" variant="primary" icon={WandSparkles} busy={ask.isPending}>
            {t("suggest.start")}
          </Button>
        </div>
      </form>
      <p className="small muted">{t("suggest.lead")}</p>
    </Detail>
  );
}
