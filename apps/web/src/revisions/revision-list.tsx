import { useNavigate } from "@tanstack/react-router";
import { anchorKey } from "@wardroom/schema/comment/anchor";
import type { RevisionSummary } from "@wardroom/schema/revision";
import { GitPullRequestArrow, PencilLine, WandSparkles } from "lucide-react";
import { useApi } from "../api/query.ts";
import { useCommentCounts } from "../comments/use-threads.ts";
import { FewAtFirst } from "../compare/few-at-first.tsx";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Empty, ErrorNotice, Loaded, When } from "../ui/feedback.tsx";
import { creditOf, StatusBadge, titleOf } from "./revision-words.tsx";
import { useMayPropose, useOpenDraft, useShowRevision } from "./use-proposing.ts";

const SECTIONS = [
  { heading: "revision.list.drafts", statuses: ["draft"] },
  { heading: "revision.list.open", statuses: ["running", "open"] },
  { heading: "revision.list.closed", statuses: ["merged", "declined", "withdrawn", "failed"] },
] as const;

export function RevisionList({ onAsk }: { onAsk(): void }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const list = useApi("GET /api/plans/{id}/revisions", { params: { id: plan.id } });
  const mayPropose = useMayPropose();
  const draft = useOpenDraft();
  return (
    <>
      {mayPropose && (
        <div className="revision-starts">
          <Button variant="primary" icon={WandSparkles} onClick={onAsk}>
            {t("suggest.open")}
          </Button>
          {plan.kind !== "draft" && (
            <Button icon={PencilLine} busy={draft.isPending} onClick={() => draft.mutate()}>
              {t("draft.open")}
            </Button>
          )}
        </div>
      )}
      <ErrorNotice error={draft.error} />
      <Loaded query={list}>
        {(revisions) =>
          revisions.length === 0 ? (
            <Empty icon={GitPullRequestArrow}>
              <p>
                {t(`revision.list.${plan.kind === "draft" ? "emptyInDraft" : mayPropose ? "empty" : "emptyForViewer"}`)}
              </p>
            </Empty>
          ) : (
            SECTIONS.map(({ heading, statuses }) => (
              <Section
                key={heading}
                heading={t(heading)}
                revisions={revisions.filter(({ status }) => statuses.some((listed) => listed === status))}
              />
            ))
          )
        }
      </Loaded>
    </>
  );
}

function Section({ heading, revisions }: { heading: string; revisions: RevisionSummary[] }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const counts = useCommentCounts({ planId: plan.id });
  const show = useShowRevision();
  const navigate = useNavigate();
  if (revisions.length === 0) return null;
  const open = ({ id, status, draftId }: RevisionSummary) =>
    status === "draft" ? navigate({ to: `/plans/${draftId}` }) : show(id);
  return (
    <section className="stack stack-tight">
      <h2 className="list-heading">{heading}</h2>
      <FewAtFirst items={revisions} first={20} label={heading}>
        {(revision) => {
          const comments = counts.get(anchorKey({ kind: "revision", id: revision.id }));
          return (
            <li key={revision.id}>
              <button type="button" className="row-link" onClick={() => open(revision)}>
                <strong>{titleOf(revision, t)}</strong>
                <span className="small muted byline">
                  {creditOf(revision, t)} · <When at={revision.createdAt} />
                </span>
                <span className="small muted byline">
                  <StatusBadge status={revision.status} />
                  {[
                    revision.peopleMoved > 0 && t("revision.moves", { people: Math.round(revision.peopleMoved) }),
                    comments && t("revision.comments", { count: comments }),
                  ]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </button>
            </li>
          );
        }}
      </FewAtFirst>
    </section>
  );
}
