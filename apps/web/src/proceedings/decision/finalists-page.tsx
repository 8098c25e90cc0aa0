import "./decision.css";
import { Link } from "@tanstack/react-router";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { ShownEntry } from "@wardroom/schema/proceeding/entry";
import { Star } from "lucide-react";
import { useState } from "react";
import { useT } from "../../language/language.ts";
import { Empty, Loaded } from "../../ui/feedback.tsx";
import { Tabs } from "../../ui/tabs.tsx";
import { FigureTable } from "../figures.tsx";
import { EntryBadges, FinalistButton } from "../gallery/entry-card.tsx";
import { HomeEffect, HomeSelect, useHomePlace } from "../home-place.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { Comments, SectionHead } from "../section.tsx";
import { finalistsOf, useEntries, usePlanInForce, useProceeding } from "../use-proceeding.ts";
import { AdvisoryPoll } from "./advisory-poll.tsx";

export function FinalistsPage() {
  return (
    <ProceedingPage section="finalists">
      <Finalists />
    </ProceedingPage>
  );
}

function Finalists() {
  const t = useT();
  const { path, staff, isOpen } = useProceeding();
  const mayPick = staff && isOpen("pickFinalists");
  return (
    <>
      <SectionHead title={t("section.finalists")} lead={t("finalists.lead")} />
      <Loaded query={useEntries()}>
        {(entries) =>
          finalistsOf(entries).length > 0 ? (
            <Comparison finalists={finalistsOf(entries)} />
          ) : (
            <Empty icon={Star}>
              {t(mayPick ? "finalists.empty.staff" : "finalists.empty")}
              <Link to={`${path}/plans`}>{t("timeline.go.plans")}</Link>
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}

function Comparison({ finalists }: { finalists: ShownEntry[] }) {
  const t = useT();
  const { proceeding, path } = useProceeding();
  const [home, current] = [useHomePlace(), usePlanInForce()];
  const [discussed, setDiscussed] = useState("");
  const today = proceeding.inForce && { ...proceeding.inForce, id: "", name: t("proceeding.inForce"), reference: true };
  return (
    <>
      <div className="narrow-field">
        <HomeSelect {...home} label={t("effect.title")} />
      </div>
      <ul className="plain-list finalists">
        {finalists.map((entry) => (
          <li key={entry.id} className="card stack">
            <h3>
              <Link to={`${path}/plans/${entry.id}`}>{entry.name}</Link>
            </h3>
            <EntryBadges entry={entry} />
            <PlanPicture detailed assignment={entry.shown.assignment} title={t("entry.map", { name: entry.name })} />
            <HomeEffect place={home.place} before={current} after={unpackAssignment(entry.shown.assignment)} />
            <p className="small muted">{t("entry.by", { kind: entry.kind, author: entry.shown.author.name })}</p>
            <p className="excerpt">{entry.shown.statement}</p>
            <FinalistButton entry={entry} />
          </li>
        ))}
      </ul>
      <div className="entry-page">
        <section className="stack ruled">
          <h3>{t("compare.scores")}</h3>
          <FigureTable label={t("compare.scores")} columns={[...finalists, ...(today ? [today] : [])]} />
          {finalists.length > 1 && <p className="small muted">{t("finalists.bestMarked")}</p>}
        </section>
        <div className="stack roomy">
          <AdvisoryPoll finalists={finalists} />
          <Tabs
            label={t("proceeding.comments")}
            value={finalists.find(({ id }) => id === discussed)?.id ?? finalists[0].id}
            onChange={setDiscussed}
            tabs={finalists.map(({ id, name }) => ({
              value: id,
              label: name,
              content: (
                <Comments anchor={{ kind: "finalist", id }} label={name} title={t("finalists.commentsOn", { name })} />
              ),
            }))}
          />
        </div>
      </div>
    </>
  );
}
