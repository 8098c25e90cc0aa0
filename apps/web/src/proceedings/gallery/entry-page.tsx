import { Link } from "@tanstack/react-router";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { isContestEntry } from "@wardroom/schema/proceeding/contest";
import type { Entry, ShownEntry } from "@wardroom/schema/proceeding/entry";
import { keepsWhole } from "@wardroom/schema/proceeding/figures";
import { Download } from "lucide-react";
import { call, urlOf } from "../../api/call.ts";
import { usePathParams } from "../../app/address.ts";
import { useFormat, useT } from "../../language/language.ts";
import { Loaded, Notice } from "../../ui/feedback.tsx";
import { FigureTable, FlawList } from "../figures.tsx";
import { OpenPlanButton } from "../open-plan-button.tsx";
import { ProceedingPage } from "../proceeding-page.tsx";
import { RemoveButton } from "../remove-button.tsx";
import { SectionHead } from "../section.tsx";
import { isShown, useCommunities, useEntries, useProceeding } from "../use-proceeding.ts";
import { EntryBadges, FinalistButton } from "./entry-card.tsx";
import { EntryDistricts } from "./entry-districts.tsx";
import { EntryOnMap } from "./entry-on-map.tsx";
import { Lineage } from "./lineage.tsx";

export function EntryPage() {
  return (
    <ProceedingPage section="plans">
      <FoundEntry />
    </ProceedingPage>
  );
}

function FoundEntry() {
  const t = useT();
  const { entryId } = usePathParams();
  return (
    <Loaded query={useEntries()}>
      {(entries) => {
        const entry = entries.find(({ id }) => id === entryId);
        if (entry && isShown(entry)) return <EntryView key={entry.id} entry={entry} entries={entries} />;
        return <Notice tone="warn">{t(entry ? "contest.sealed" : "entry.notFound")}</Notice>;
      }}
    </Loaded>
  );
}

function EntryView({ entry, entries }: { entry: ShownEntry; entries: Entry[] }) {
  const t = useT();
  const format = useFormat();
  const { proceeding, params, path, staff } = useProceeding();
  const { id, kind, name, shown } = entry;
  const parent = entries.filter(isShown).find((other) => other.id === shown.parentId);
  const entryParams = { ...params, entryId: id };
  const today = proceeding.inForce && { ...proceeding.inForce, id: "", name: t("proceeding.inForce") };
  const references = [parent, today].flatMap((other) => (other ? { ...other, reference: true } : []));
  return (
    <>
      <SectionHead
        title={name}
        lead={`${t("entry.by", { kind, author: shown.author.name })} · ${format.date(entry.createdAt)}`}
      >
        <FinalistButton entry={entry} />
        <OpenPlanButton name={name} from={{ entryId: id }}>
          {staff ? t("entry.openToRefine") : undefined}
        </OpenPlanButton>
      </SectionHead>
      <div className="stack">
        <EntryBadges entry={entry} />
        <FlawList problems={entry.problems} />
        {shown.statement && <p className="typed standfirst">{shown.statement}</p>}
      </div>
      <EntryOnMap entry={entry} parent={parent} />
      <div className="entry-page">
        <section className="stack ruled">
          <h3>{t("compare.scores")}</h3>
          <FigureTable label={t("compare.scores")} columns={[entry, ...references]} />
          <div className="row">
            <Link to={`${path}/pool`} search={{ view: "standing", against: `entry:${id}` }} className="button">
              {t("entry.againstPool")}
            </Link>
            <a
              className="button"
              download={`${name}.csv`}
              href={urlOf("GET /api/proceedings/{id}/entries/{entryId}/assignment.csv", { params: entryParams })}
            >
              <Download aria-hidden size={17} />
              {t("entry.download")}
            </a>
            {!entry.finalist && (
              <RemoveButton
                name={name}
                mayWithdraw={entry.mine && (kind === "public" || kind === "trial")}
                reportable={isContestEntry(kind) ? undefined : { kind: "entry", id: entry.id }}
                send={(body) =>
                  call("POST /api/proceedings/{id}/entries/{entryId}/removal", { params: entryParams, body })
                }
              />
            )}
          </div>
        </section>
        <div className="stack roomy">
          <Lineage entry={entry} entries={entries.filter(isShown)} />
          <SplitCommunities entry={entry} />
        </div>
      </div>
      <EntryDistricts assignment={shown.assignment} />
    </>
  );
}

function SplitCommunities({ entry }: { entry: ShownEntry }) {
  const t = useT();
  const { path } = useProceeding();
  const plan = unpackAssignment(entry.shown.assignment);
  const split = useCommunities().data?.filter(({ units }) => !keepsWhole(plan, units)) ?? [];
  if (split.length === 0) return null;
  return (
    <section className="stack ruled">
      <h3>{t("entry.splitCommunities")}</h3>
      <ul className="sentence-list">
        {split.map(({ id, name }) => (
          <li key={id}>
            <Link to={`${path}/communities`} search={{ community: id }}>
              {name}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
