import { useNavigate } from "@tanstack/react-router";
import { summarise } from "@wardroom/engine/revise/summary";
import type { Revision } from "@wardroom/schema/revision";
import { Trash2 } from "lucide-react";
import { useDeferredValue, useState } from "react";
import { useApi } from "../api/query.ts";
import { Sentences } from "../compare/sentences.tsx";
import { useComparison, useUnpacked } from "../compare/use-comparison.ts";
import { useEditor, useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { useMe } from "../people/use-me.ts";
import { Button } from "../ui/button.tsx";
import { Loaded } from "../ui/feedback.tsx";
import { WithdrawDialog } from "./revision-dialogs.tsx";

/** What the open draft would propose as it stands. */
export function DraftCard() {
  const { plan } = useEditorFrame();
  const query = useApi("GET /api/plans/{id}/draft-revisions", { params: { id: plan.id } });
  return <Loaded query={query}>{(revision) => <Card revision={revision} />}</Loaded>;
}

function Card({ revision }: { revision: Revision }) {
  const t = useT();
  const { region, drawn } = useEditor();
  const navigate = useNavigate();
  const [discarding, setDiscarding] = useState(false);
  const { moves, scoreBefore, scoreAfter } = useComparison(
    useUnpacked(revision.base),
    useDeferredValue(drawn.assignment),
  );
  const mayDiscard = useMe()?.id === revision.author.id && revision.status === "draft";
  return (
    <section className="card stack stack-tight">
      <h2 className="list-heading">{t("draft.soFar")}</h2>
      {moves.length === 0 ? (
        <p className="muted">{t("draft.empty")}</p>
      ) : (
        <Sentences label={t("compare.summary")} messages={summarise(region, moves, scoreBefore, scoreAfter)} />
      )}
      {mayDiscard && (
        <div className="row row-end">
          <Button small variant="quiet" icon={Trash2} onClick={() => setDiscarding(true)}>
            {t("draft.discard")}
          </Button>
        </div>
      )}
      {discarding && (
        <WithdrawDialog
          revision={revision}
          onClose={() => setDiscarding(false)}
          onDone={() => navigate({ to: `/plans/${revision.planId}`, search: { panel: "revisions" } })}
        />
      )}
    </section>
  );
}
