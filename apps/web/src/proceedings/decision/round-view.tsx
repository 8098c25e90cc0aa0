import type { Entry } from "@wardroom/schema/proceeding/entry";
import type { Round } from "@wardroom/schema/proceeding/proceeding";
import { majorityOf } from "@wardroom/schema/proceeding/tally";
import { useState } from "react";
import { call } from "../../api/call.ts";
import { FormDialog } from "../../compare/form-dialog.tsx";
import { useT } from "../../language/language.ts";
import { Form } from "../../people/form.tsx";
import { useMe } from "../../people/use-me.ts";
import { Badge } from "../../ui/feedback.tsx";
import { Choice } from "../../ui/field.tsx";
import { AskButton } from "../ask-button.tsx";
import { useProceeding } from "../use-proceeding.ts";
import { TallyBars } from "./tally-bars.tsx";

const TONES = { open: "info", adopted: "good", runoff: "plain", tie: "warn", short: "warn" } as const;

export function RoundView({ round, finalists }: { round: Round; finalists: Entry[] }) {
  const t = useT();
  const me = useMe();
  const { params, staff } = useProceeding();
  const { number, voters, votes, outcome } = round;
  const candidates = finalists.filter(({ id }) => round.candidates.includes(id));
  const needed = majorityOf(voters.length);
  const voteOf = (id: string) => votes.find(({ voterId }) => voterId === id);
  const mayVote = !outcome && voters.some(({ id }) => id === me?.id && !voteOf(id));
  const rows = candidates.map(({ id, name }) => ({
    id,
    label: name,
    count: votes.filter(({ entryId }) => entryId === id).length,
  }));
  return (
    <section className="stack ruled">
      <div className="row">
        <h3>{t("vote.round", { round: number })}</h3>
        <Badge tone={TONES[outcome ?? "open"]}>{t(`vote.outcome.${outcome ?? "open"}`)}</Badge>
      </div>
      {mayVote && <Ballot round={number} candidates={candidates} />}
      <div className="round">
        <div className="stack">
          <TallyBars rows={rows} total={voters.length} needed={needed} />
          <p className="small muted" role="status">
            {t("vote.progress", { cast: votes.length, seats: voters.length, needed })}
          </p>
          {staff && !outcome && votes.length >= needed && (
            <AskButton label={t("vote.count")}>
              {(close) => (
                <FormDialog
                  title={t("vote.count")}
                  description={t("vote.count.lead")}
                  action={t("vote.count")}
                  send={() => call("POST /api/proceedings/{id}/round-closings", { params, body: { round: number } })}
                  onClose={close}
                />
              )}
            </AskButton>
          )}
        </div>
        <table className="table">
          <thead>
            <tr>
              <th scope="col">{t("vote.member")}</th>
              <th scope="col">{t("vote.choice")}</th>
            </tr>
          </thead>
          <tbody>
            {voters.map(({ id, name }) => {
              const vote = voteOf(id);
              const choice = candidates.find((entry) => entry.id === vote?.entryId)?.name;
              return (
                <tr key={id}>
                  <th scope="row">{name}</th>
                  <td className={choice ? "typed" : "muted"}>
                    {choice ?? t(vote ? "vote.abstained" : outcome ? "vote.absent" : "vote.awaited")}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function Ballot({ round, candidates }: { round: number; candidates: Entry[] }) {
  const t = useT();
  const { params } = useProceeding();
  const [chosen, setChosen] = useState<string>();
  const name = candidates.find(({ id }) => id === chosen)?.name;
  return (
    <div className="card ballot">
      <Form submit={t("vote.cast")} onSubmit={({ choice }) => setChosen(choice)}>
        <fieldset>
          <legend>{t("vote.yours")}</legend>
          {[...candidates, { id: "", name: t("vote.abstain") }].map((choice) => (
            <Choice key={choice.id} required type="radio" name="choice" value={choice.id} label={choice.name} />
          ))}
        </fieldset>
      </Form>
      {chosen !== undefined && (
        <FormDialog
          title={name === undefined ? t("vote.confirmAbstain") : t("vote.confirm", { name })}
          description={t("vote.confirm.lead")}
          action={t("vote.confirm.yes")}
          send={() => call("POST /api/proceedings/{id}/votes", { params, body: { round, entryId: chosen || null } })}
          onClose={() => setChosen(undefined)}
        />
      )}
    </div>
  );
}
