import { Link } from "@tanstack/react-router";
import type { Version } from "@wardroom/schema/version";
import { useMemo } from "react";
import { useApi } from "../api/query.ts";
import { Discussion } from "../comments/discussion.tsx";
import { ComparisonView } from "../compare/comparison-view.tsx";
import { Detail, DetailHeading } from "../compare/detail.tsx";
import { useComparison, useUnpacked } from "../compare/use-comparison.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { CopyLinkButton } from "../ui/copy.tsx";
import { Badge, Loaded, Notice, When } from "../ui/feedback.tsx";
import { useVersionTitle } from "./history-words.ts";
import { type History, useShowInHistory } from "./use-history.ts";
import { VersionActions } from "./version-actions.tsx";

/** A longer message goes on in ordinary type. */
const LONGEST_HEADING = 120;

export function VersionView({ history, id }: { history: History; id: string }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const show = useShowInHistory();
  const query = useApi("GET /api/versions/{id}", { params: { id } });
  const link = <CopyLinkButton path={`/plans/${plan.id}?panel=history&version=${id}`} />;
  return (
    <Detail back={t("history.all")} onBack={() => show()} tools={query.data && link}>
      <Loaded query={query}>
        {(version) =>
          version.planId === plan.id ? (
            <Body history={history} version={version} />
          ) : (
            <Notice tone="bad">{t("version.unknown")}</Notice>
          )
        }
      </Loaded>
    </Detail>
  );
}

function Body({ history: { replay, versions, start }, version }: { history: History; version: Version }) {
  const t = useT();
  const show = useShowInHistory();
  const { id, planId, author, createdAt, revisionId, valid } = version;
  const earlier = versions.at(versions.findIndex((listed) => listed.id === id) + 1);
  const count = earlier?.after ?? start;
  const comparison = useComparison(
    useMemo(() => replay.after(count), [replay, count]),
    useUnpacked(version.assignment),
  );
  const labels = useMemo(() => new Map(version.labels.map((label) => [label.district, label])), [version.labels]);
  const title = useVersionTitle()(version);
  const heading = title.length > LONGEST_HEADING ? `${[...title].slice(0, LONGEST_HEADING).join("")}…` : title;
  return (
    <>
      <DetailHeading title={heading}>
        {valid && <Badge tone="good">{t("version.valid")}</Badge>}
        {author.name} · <When at={createdAt} />
      </DetailHeading>
      {heading !== title && <p className="typed">{title}</p>}
      {revisionId && (
        <Link to="." search={{ panel: "revisions", revision: revisionId }}>
          {t("version.seeRevision")}
        </Link>
      )}
      <VersionActions version={version} />
      <h3>{t(earlier ? "version.sinceEarlier" : "version.sinceStart")}</h3>
      <ComparisonView
        comparison={comparison}
        names={[t(earlier ? "version.earlier" : "replay.start"), t("version.this")]}
        labels={labels}
        whole
        onClose={() => show()}
      />
      <Discussion scope={{ planId }} anchor={{ kind: "version", id }} label={heading} />
    </>
  );
}
