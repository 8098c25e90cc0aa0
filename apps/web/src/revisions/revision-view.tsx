import { Link } from "@tanstack/react-router";
import type { Revision } from "@wardroom/schema/revision";
import { useApi } from "../api/query.ts";
import { Discussion } from "../comments/discussion.tsx";
import { Detail, DetailHeading } from "../compare/detail.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { CopyLinkButton } from "../ui/copy.tsx";
import { Loaded, Notice, When } from "../ui/feedback.tsx";
import { Review, SearchPreview } from "./review.tsx";
import { RevisionMenu } from "./revision-menu.tsx";
import { RevisionOutcome } from "./revision-outcome.tsx";
import { creditOf, StatusBadge, titleOf } from "./revision-words.tsx";
import { SearchProgress } from "./search-progress.tsx";
import { Alternatives, SearchRecord } from "./search-record.tsx";
import { useShowRevision } from "./use-proposing.ts";

/** A whole meeting may be watching one search, so only the person who asked for it follows it closely. */
const PROGRESS_EVERY_MS = { asker: 300, others: 2000 };

export function RevisionView({ id }: { id: string }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const show = useShowRevision();
  const me = useMe();
  const query = useApi(
    "GET /api/revisions/{id}",
    { params: { id } },
    {
      refetchInterval: ({ state: { data } }) =>
        data?.status === "running" && PROGRESS_EVERY_MS[data.author.id === me?.id ? "asker" : "others"],
    },
  );
  const tools = query.data && query.data.planId === plan.id && (
    <>
      <CopyLinkButton path={`/plans/${plan.id}?panel=revisions&revision=${id}`} />
      <RevisionMenu revision={query.data} />
    </>
  );
  return (
    <Detail back={t("revision.all")} onBack={() => show(undefined)} tools={tools}>
      <Loaded query={query}>
        {(revision) =>
          revision.planId === plan.id ? (
            <Body revision={revision} />
          ) : (
            <Notice tone="bad">{t("revision.unknown")}</Notice>
          )
        }
      </Loaded>
    </Detail>
  );
}

function Body({ revision }: { revision: Revision }) {
  const t = useT();
  const { id, planId, status, suggestion, baseVersionId } = revision;
  const title = titleOf(revision, t);
  return (
    <>
      <DetailHeading title={title}>
        <StatusBadge status={status} />
        {creditOf(revision, t)} · <When at={revision.createdAt} />
      </DetailHeading>
      {revision.reason && <p className="typed">{revision.reason}</p>}
      {baseVersionId && (
        <Link className="small" to="." search={{ panel: "history", version: baseVersionId }}>
          {t("revision.fromVersion")}
        </Link>
      )}
      <Alternatives revision={revision} />
      <RevisionOutcome revision={revision} />
      {status === "running" ? (
        <>
          <SearchProgress revision={revision} />
          {revision.moves.length > 0 && <SearchPreview revision={revision} />}
        </>
      ) : (
        revision.moves.length > 0 && <Review key={revision.edition} revision={revision} />
      )}
      {suggestion && status !== "running" && <SearchRecord suggestion={suggestion} />}
      <h3>{t("revision.discussion")}</h3>
      <Discussion scope={{ planId }} anchor={{ kind: "revision", id }} label={title} />
    </>
  );
}
