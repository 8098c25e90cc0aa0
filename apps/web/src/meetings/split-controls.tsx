import { MOST_TABLES } from "@wardroom/schema/limits";
import type { Meeting } from "@wardroom/schema/routes/meeting";
import type { ReactNode } from "react";
import { useAction } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { usePeopleHere } from "../live/use-live.ts";
import { Form } from "../people/form.tsx";
import { Choice, TextField } from "../ui/field.tsx";

/** `children` go beside the button. */
export function SplitControls({ meeting, children }: { meeting: Meeting; children: ReactNode }) {
  const t = useT();
  const here = usePeopleHere(useEditorFrame().live);
  const params = { id: meeting.planId };
  const split = useAction("POST /api/plans/{id}/tables");
  const regroup = useAction("DELETE /api/plans/{id}/tables");
  const submit = ({ count, deal }: Record<string, string>) => {
    const names = Array.from({ length: Number(count) }, (_, table) => t("tables.name", { number: table + 1 }));
    split.mutate({ params, body: { names, deal: deal ? here.map(({ id }) => id) : [] } });
  };
  return (
    <section className="share-section stack stack-tight">
      <h3>{t("tables.title")}</h3>
      {meeting.tables.length > 0 ? (
        <Form
          action={regroup}
          submit={t("tables.regroup")}
          aside={children}
          onSubmit={() => regroup.mutate({ params })}
        >
          <p className="muted">{t("tables.inUse", { count: meeting.tables.length })}</p>
        </Form>
      ) : (
        <Form action={split} submit={t("tables.split")} aside={children} onSubmit={submit}>
          <p className="muted">{t("tables.lead")}</p>
          <div className="split-fields">
            <TextField
              name="count"
              type="number"
              label={t("tables.count")}
              min={2}
              max={MOST_TABLES}
              defaultValue={3}
              required
            />
            <Choice name="deal" label={t("tables.deal")} hint={t("tables.dealHint")} />
          </div>
        </Form>
      )}
    </section>
  );
}
