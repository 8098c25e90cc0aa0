import { Link } from "@tanstack/react-router";
import type { Revision } from "@wardroom/schema/revision";
import { Undo2 } from "lucide-react";
import { useAction } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice, Notice, When } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";

/** What has become of a revision: a search's answer, its merges, or why it was closed. */
export function RevisionOutcome({ revision }: { revision: Revision }) {
  const t = useT();
  const { suggestion, closing, status, merges } = revision;
  return (
    <>
      {suggestion?.answer && (
        <Notice tone={suggestion.answer.kind === "nothing-better" ? "info" : "warn"}>
          <strong>{t(`suggest.answer.${suggestion.answer.kind}`)}</strong>
          <p>{t(suggestion.answer.reason)}</p>
        </Notice>
      )}
      {suggestion?.note && !suggestion.answer && <Notice tone="warn">{t(suggestion.note)}</Notice>}
      {merges.map((merge) => (
        <MergeNote key={merge.id} revision={revision} merge={merge} />
      ))}
      {closing && (
        <Notice tone="plain">
          <div>
            <strong>{t("revision.closedBy", { status, name: closing.by.name })}</strong> · <When at={closing.at} />
            <p className="typed">{closing.reason}</p>
          </div>
        </Notice>
      )}
    </>
  );
}

function MergeNote({ revision, merge }: { revision: Revision; merge: Revision["merges"][number] }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const revert = useAction("POST /api/revisions/{id}/revert");
  const whole = merge.parts.length === revision.parts.length;
  const send = () =>
    revert.mutate(
      { params: { id: revision.id }, body: { mergeId: merge.id } },
      { onSuccess: ({ held }) => toast(t("merge.reverted", { held })) },
    );
  return (
    <>
      <Notice tone={merge.revertedBy ? "plain" : "good"}>
        <p className="merge-note">
          <strong>{t("merge.by", { name: merge.by.name, count: whole ? 0 : merge.parts.length })}</strong> ·{" "}
          <When at={merge.createdAt} />. {merge.kept > 0 && `${t("merge.kept", { count: merge.kept })} `}
          {merge.revertedBy && `${t("merge.revertedBy", { name: merge.revertedBy.name })} `}
          <Link to="." search={{ panel: "history", version: merge.versionId }}>
            {t("merge.seeVersion")}
          </Link>
        </p>
        {plan.mayEdit && !merge.revertedBy && (
          <Button small icon={Undo2} busy={revert.isPending} onClick={send}>
            {t("merge.revert")}
          </Button>
        )}
      </Notice>
      <ErrorNotice error={revert.error} />
    </>
  );
}
