import type { Entry } from "@wardroom/schema/proceeding/entry";
import { useAction, useApi } from "../../api/query.ts";
import { useT } from "../../language/language.ts";
import { askName } from "../../people/ask-name.tsx";
import { Badge, ErrorNotice } from "../../ui/feedback.tsx";
import { Choice } from "../../ui/field.tsx";
import { Window } from "../section.tsx";
import { FRESH, useProceeding } from "../use-proceeding.ts";
import { TallyBars } from "./tally-bars.tsx";

export function AdvisoryPoll({ finalists }: { finalists: Entry[] }) {
  const t = useT();
  const { params, isOpen } = useProceeding();
  const { answers = {}, mine } = useApi("GET /api/proceedings/{id}/poll", { params }, FRESH).data ?? {};
  const answering = useAction("PUT /api/proceedings/{id}/poll");
  const chosen = answering.isPending ? answering.variables.body.entryId : mine;
  async function answer(entryId: string): Promise<void> {
    if (await askName()) answering.mutate({ params, body: { entryId } });
  }
  const rows = finalists.map(({ id, name }) => ({
    id,
    count: answers[id] ?? 0,
    label: isOpen("poll") ? (
      <Choice type="radio" name="poll" label={name} checked={chosen === id} onChange={() => answer(id)} />
    ) : (
      name
    ),
  }));
  return (
    <section className="card stack" aria-label={t("poll.title")}>
      <div className="row row-between">
        <h3>{t("poll.question")}</h3>
        <Badge tone="warn">{t("poll.title")}</Badge>
      </div>
      <TallyBars rows={rows} total={rows.reduce((sum, { count }) => sum + count, 0)} />
      <ErrorNotice error={answering.error} />
      {mine && isOpen("poll") && <p role="status">{t("poll.thanks")}</p>}
      <p className="small muted">
        {t("poll.unverified")} <Window act="poll" />
      </p>
    </section>
  );
}
