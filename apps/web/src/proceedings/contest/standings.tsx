import { Link } from "@tanstack/react-router";
import { type Contest, isContestEntry, leaderboard } from "@wardroom/schema/proceeding/contest";
import type { Entry } from "@wardroom/schema/proceeding/entry";
import { figureWords } from "@wardroom/schema/proceeding/figures";
import { call } from "../../api/call.ts";
import { useT } from "../../language/language.ts";
import { Badge, When } from "../../ui/feedback.tsx";
import { FigureList, FlawList, MeasureName } from "../figures.tsx";
import { RemoveButton } from "../remove-button.tsx";
import { useProceeding } from "../use-proceeding.ts";

export function Standings({ entries, categories, closed }: Contest & { entries: Entry[]; closed: boolean }) {
  const t = useT();
  const { staff } = useProceeding();
  const posted = entries.filter(({ kind }) => isContestEntry(kind));
  const invalid = posted.filter(({ valid }) => !valid).sort((a, b) => a.problems.length - b.problems.length);
  const listed = posted.filter(({ valid, mine }) => valid && (mine || staff));
  const cards = (title: string, some: Entry[], lead?: string) =>
    some.length > 0 && (
      <section className="stack ruled">
        <h3>{title}</h3>
        {lead && <p className="muted">{lead}</p>}
        <ul className="plain-list plan-cards">
          {some.map((entry) => (
            <PostedCard key={entry.id} entry={entry} categories={categories} />
          ))}
        </ul>
      </section>
    );
  return (
    <>
      <div className="leaderboards">
        {categories.map((measure) => (
          <Leaderboard key={measure} measure={measure} rows={leaderboard(posted, measure, closed)} closed={closed} />
        ))}
      </div>
      {cards(t("contest.nearly"), invalid, t("contest.nearly.lead"))}
      {cards(t(staff ? "contest.allEntries" : "contest.myEntries"), listed)}
    </>
  );
}

function Team({ entry: { id, name, kind, shown } }: { entry: Entry }) {
  const t = useT();
  const { path } = useProceeding();
  return (
    <>
      {shown ? <Link to={`${path}/plans/${id}`}>{name}</Link> : name}{" "}
      {kind === "trial" && <Badge>{t("entry.kind.trial")}</Badge>}
    </>
  );
}

interface LeaderboardProps {
  measure: string;
  rows: { entry: Entry; rank: number }[];
  closed: boolean;
}

function Leaderboard({ measure, rows, closed }: LeaderboardProps) {
  const t = useT();
  return (
    <section className="card stack stack-tight">
      <h3>
        <MeasureName measure={measure} />
      </h3>
      {rows.length === 0 ? (
        <p className="muted">{t(closed ? "contest.nobodyEntered" : "contest.nobodyYet")}</p>
      ) : (
        <table className="table">
          <thead>
            <tr>
              <th scope="col">{t("contest.rank")}</th>
              <th scope="col">{t("contest.team")}</th>
              <th scope="col" className="figure">
                {t("contest.score")}
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ entry, rank }) => (
              <tr key={entry.id} data-mine={entry.mine}>
                <td>{rank}</td>
                <th scope="row" className="typed">
                  <Team entry={entry} />
                </th>
                <td className="figure">{t(figureWords(measure, entry.figures[measure]))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

function PostedCard({ entry, categories }: { entry: Entry; categories: string[] }) {
  const params = { ...useProceeding().params, entryId: entry.id };
  return (
    <li className="card stack stack-tight">
      <p className="typed">
        <strong>
          <Team entry={entry} />
        </strong>
      </p>
      <div className="row row-between small muted">
        <When at={entry.createdAt} />
        <RemoveButton
          name={entry.name}
          mayWithdraw={entry.mine && entry.kind === "trial"}
          send={(body) => call("POST /api/proceedings/{id}/entries/{entryId}/removal", { params, body })}
        />
      </div>
      <FlawList problems={entry.problems} />
      <FigureList figures={entry.figures} measures={categories} />
    </li>
  );
}
