import type { Revision } from "@wardroom/schema/revision";
import { Square } from "lucide-react";
import { useAction } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { ErrorNotice } from "../ui/feedback.tsx";

export function SearchProgress({ revision: { id, author, suggestion, moves } }: { revision: Revision }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const stop = useAction("POST /api/revisions/{id}/stop");
  const cancel = useAction("POST /api/revisions/{id}/withdraw");
  const isMine = useMe()?.id === author.id;
  const progress = suggestion?.progress ?? undefined;
  const hasBest = moves.length > 0;
  const doing = t(progress === undefined ? "suggest.waiting" : hasBest ? "suggest.bestSoFar" : "suggest.searching");
  return (
    <section className="stack stack-tight">
      <progress value={progress} aria-label={t("revision.status.running")} />
      <p className="small muted" role="status">
        {doing}
      </p>
      <div className="row">
        {(isMine || plan.mayEdit) && (
          <Button icon={Square} busy={stop.isPending} onClick={() => stop.mutate({ params: { id } })}>
            {t(hasBest ? "suggest.stopAndKeep" : "suggest.stop")}
          </Button>
        )}
        {isMine && hasBest && (
          <Button variant="quiet" busy={cancel.isPending} onClick={() => cancel.mutate({ params: { id } })}>
            {t("shell.cancel")}
          </Button>
        )}
      </div>
      <ErrorNotice error={stop.error ?? cancel.error} />
    </section>
  );
}
