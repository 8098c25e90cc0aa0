import "./tables.css";
import { Link, useNavigate } from "@tanstack/react-router";
import { type Assignment, populationOf } from "@wardroom/engine/region/region";
import { movesBetween } from "@wardroom/engine/revise/moves";
import { atLeast } from "@wardroom/schema/roles";
import { UsersRound } from "lucide-react";
import { useMemo, useState } from "react";
import { useAction } from "../api/query.ts";
import { usePathParams } from "../app/address.ts";
import { Page } from "../app/page.tsx";
import { useEditor } from "../editor/editor-context.ts";
import { OpenPlan } from "../editor/open-plan.tsx";
import { useFormat, useT } from "../language/language.ts";
import { StillMap } from "../map/still-map.tsx";
import { Button } from "../ui/button.tsx";
import { Empty, ErrorNotice, Loading } from "../ui/feedback.tsx";
import { Select } from "../ui/field.tsx";
import { TableCard } from "./table-card.tsx";
import { TableScores } from "./table-scores.tsx";
import { agreementOf, type ScoredTable, useSplits } from "./use-splits.ts";

export function TablesPage() {
  return (
    <OpenPlan planId={usePathParams().id}>
      <Comparison />
    </OpenPlan>
  );
}

function Comparison() {
  const t = useT();
  const format = useFormat();
  const { plan, book } = useEditor();
  const { splits, error } = useSplits(plan.id, book);
  const [chosen, setChosen] = useState<string>();
  const tables = splits?.find(([{ splitAt }]) => splitAt === chosen) ?? splits?.[0];
  const splitChoice = splits && splits.length > 1 && (
    <Select label={t("tables.whichSplit")} value={chosen} onChange={(event) => setChosen(event.target.value)}>
      {splits.map(([{ splitAt }]) => (
        <option key={splitAt} value={splitAt}>
          {format.dateTime(splitAt)}
        </option>
      ))}
    </Select>
  );
  return (
    <Page
      width="wide"
      kicker={<Link to={`/plans/${plan.id}`}>{plan.name}</Link>}
      title={t("tables.compare")}
      lead={t("tables.compareLead")}
      actions={splitChoice}
    >
      <ErrorNotice error={error} />
      {!splits && !error && <Loading />}
      {splits && !tables && <Empty icon={UsersRound}>{t("tables.none")}</Empty>}
      {tables && (
        <>
          <ul className="plain-list grid">
            {tables.map((table) => (
              <TableCard key={table.id} table={table}>
                <div className="row">
                  <Link to={`/plans/${table.id}`} className="button">
                    {t("tables.open")}
                  </Link>
                  <Propose
                    assignment={table.assignment}
                    title={table.name}
                    reason={t("tables.reason", { name: table.name })}
                  />
                </div>
              </TableCard>
            ))}
            <Agreement tables={tables} />
          </ul>
          <TableScores tables={tables} />
        </>
      )}
    </Page>
  );
}

function Agreement({ tables }: { tables: ScoredTable[] }) {
  const t = useT();
  const { region, shapes, drawn } = useEditor();
  const agreed = useMemo(() => agreementOf(tables), [tables]);
  const settled = [...agreed.keys()].filter((unit) => agreed[unit] !== 0);
  const title = t("tables.agreement");
  return (
    <li className="card table-card">
      <h2>{title}</h2>
      <StillMap region={region} shapes={shapes} assignment={agreed} size={420} title={title} />
      <p className="muted">
        {t("tables.agreed", { share: populationOf(region, settled) / (populationOf(region) || 1) })}
      </p>
      <div className="row">
        <Propose
          assignment={agreed.map((district, unit) => district || drawn.assignment[unit])}
          title={title}
          reason={t("tables.agreementReason")}
        />
      </div>
    </li>
  );
}

/** Puts a map before the room as a revision, to be reviewed and merged like any other. */
function Propose({ assignment, title, reason }: { assignment: Assignment; title: string; reason: string }) {
  const t = useT();
  const navigate = useNavigate();
  const { plan, region, drawn } = useEditor();
  const propose = useAction("POST /api/plans/{id}/revisions");
  const moves = movesBetween(drawn.assignment, assignment).map(({ unit, to }) => ({ unit: region.ids[unit], to }));
  if (moves.length === 0) return <span className="small muted">{t("tables.sameAsRoom")}</span>;
  if (!atLeast(plan.role, "commenter")) return null;
  const submit = () =>
    propose.mutate(
      { params: { id: plan.id }, body: { title, reason, moves } },
      { onSuccess: ({ id }) => navigate({ to: `/plans/${plan.id}`, search: { panel: "revisions", revision: id } }) },
    );
  return (
    <>
      <Button busy={propose.isPending} onClick={submit}>
        {t("tables.propose")}
      </Button>
      <ErrorNotice error={propose.error} />
    </>
  );
}
