import "./decision.css";
import { Link } from "@tanstack/react-router";
import { Vote } from "lucide-react";
import { useEffect } from "react";
import { type Answer, call } from "../../api/call.ts";
import { refetch, useApi } from "../../api/query.ts";
import { FormDialog } from "../../compare/form-dialog.tsx";
import { useFormat, useT } from "../../language/language.ts";
import { Empty, Loaded, Notice } from "../../ui/feedback.tsx";
import { AskButton } from "../ask-button.tsx";
import { PlanPicture } from "../plan-picture.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { SectionHead } from "../section.tsx";
import { finalistsOf, useEntries, useProceeding } from "../use-proceeding.ts";
import { RoundView } from "./round-view.tsx";

/** People watch a roll call as it happens. */
const DURING_VOTE_MS = 2000;

export function VotePage() {
  return (
    <ProceedingPage section="vote">
      <CouncilVote />
    </ProceedingPage>
  );
}

function CouncilVote() {
  const t = useT();
  const { params, isOpen } = useProceeding();
  const query = useApi(
    "GET /api/proceedings/{id}/vote",
    { params },
    { refetchInterval: isOpen("vote") && DURING_VOTE_MS },
  );
  const isDecided = query.data?.rounds.at(-1)?.outcome === "adopted";
  useEffect(() => {
    if (isDecided) refetch("/proceedings/{id}");
  }, [isDecided]);
  return (
    <>
      <SectionHead title={t("vote.title")} lead={t("vote.lead")} act="vote" />
      <Loaded query={query}>{(vote) => <Rounds {...vote} />}</Loaded>
    </>
  );
}

function Rounds({ council, rounds }: Answer<"GET /api/proceedings/{id}/vote">) {
  const t = useT();
  const format = useFormat();
  const { proceeding, params, path, staff, isOpen } = useProceeding();
  const finalists = finalistsOf(useEntries().data ?? []);
  const adopted = finalists.find(({ id }) => id === proceeding.adoptedId);
  const last = rounds.at(-1);
  const isBetweenRounds = isOpen("vote") && (!last || last.outcome === "tie" || last.outcome === "short");
  const names = format.list(council.map(({ name }) => name));
  const label = t(last ? "vote.openAgain" : "vote.open");
  const opening = staff && isBetweenRounds && (
    <AskButton variant="primary" icon={Vote} label={label}>
      {(close) => (
        <FormDialog
          title={label}
          description={council.length > 0 ? t("vote.open.lead", { names }) : t("vote.noCouncil")}
          action={t("vote.open.confirm")}
          send={() => call("POST /api/proceedings/{id}/rounds", { params })}
          onClose={close}
        />
      )}
    </AskButton>
  );
  return (
    <div className="with-aside">
      <div className="stack roomy">
        {proceeding.phase === "closed" && !proceeding.adoptedId && <Notice tone="warn">{t("vote.undecided")}</Notice>}
        {adopted && <Notice tone="good">{t("vote.adopted", { name: adopted.name })}</Notice>}
        {!last && proceeding.phase !== "closed" && (
          <Empty icon={Vote}>
            <p>{t("vote.notBegun")}</p>
            {council.length > 0 ? <p>{t("vote.council", { names })}</p> : staff && <p>{t("vote.noCouncil")}</p>}
            {opening}
          </Empty>
        )}
        {last && isBetweenRounds && (
          <Notice tone="warn">
            {t("vote.deadlock")} {opening}
          </Notice>
        )}
        {rounds.toReversed().map((round) => (
          <RoundView key={round.number} round={round} finalists={finalists} />
        ))}
      </div>
      <ul className="plain-list stack">
        {(adopted ? [adopted] : finalists).map(({ id, name, shown }) => (
          <li key={id} className={adopted ? "card stack linked-card" : "card plan-preview linked-card"}>
            <PlanPicture detailed={Boolean(adopted)} assignment={shown.assignment} />
            <h3>
              <Link to={`${path}/plans/${id}`}>{name}</Link>
            </h3>
          </li>
        ))}
      </ul>
    </div>
  );
}
