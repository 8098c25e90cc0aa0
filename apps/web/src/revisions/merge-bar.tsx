import { useMutation } from "@tanstack/react-query";
import type { Side } from "@wardroom/engine/revise/merge";
import type { Revision } from "@wardroom/schema/revision";
import { GitMerge } from "lucide-react";
import { call } from "../api/call.ts";
import { refetch } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useFormat, useT } from "../language/language.ts";
import { Button } from "../ui/button.tsx";
import { Badge, ErrorNotice } from "../ui/feedback.tsx";
import { toast } from "../ui/toast.tsx";
import { CONFLICTS_ID } from "./conflict-list.tsx";
import type { Choice } from "./use-choice.ts";

/** What the ticked parts would give. For those who can merge it stays in view while they tick. */
export function MergeBar({ revision, choice }: { revision: Revision; choice: Choice }) {
  const t = useT();
  const format = useFormat();
  const { plan, region, live, zoomTo } = useEditorFrame();
  const { parts, ticked, conflicts, sideOf, comparison } = choice;
  const { valid, spread, schwartzberg, problems } = comparison.scoreAfter;
  const unsettled = conflicts.filter((conflict) => !sideOf(conflict));
  const settledAs = (side: Side) =>
    conflicts.filter((conflict) => sideOf(conflict) === side).map(({ unit }) => region.ids[unit]);

  const merge = useMutation({
    async mutationFn() {
      const body = {
        parts: ticked.map(({ id }) => id),
        edition: revision.edition,
        take: settledAs("take"),
        keep: settledAs("keep"),
      };
      await live.whenSaved();
      await call("POST /api/revisions/{id}/merge", { params: { id: revision.id }, body });
      toast(t("merge.done"));
    },
    onSettled: () => refetch(),
  });

  function showConflicts(): void {
    zoomTo(unsettled.map(({ unit }) => unit));
    const list = document.getElementById(CONFLICTS_ID);
    list?.focus({ preventScroll: true });
    list?.scrollIntoView({ block: "start" });
  }

  return (
    <div className={plan.mayEdit ? "merge-bar merge-bar-held" : "merge-bar"}>
      <p className="small" role="status">
        <Badge tone={valid ? "good" : "warn"}>{t("merge.flaws", { count: problems.length })}</Badge>{" "}
        <span className="muted">
          {t("merge.spread", { spread: format.number(spread) })}
          {schwartzberg !== null && ` · ${t("merge.compactness", { value: format.number(schwartzberg, 3) })}`}
        </span>
      </p>
      <ErrorNotice error={merge.error} />
      {!plan.mayEdit ? (
        <p className="small muted">{t("merge.editorsOnly")}</p>
      ) : unsettled.length > 0 ? (
        <Button variant="danger" onClick={showConflicts}>
          {t("merge.settleFirst", { count: unsettled.length })}
        </Button>
      ) : (
        <Button
          variant="primary"
          icon={GitMerge}
          busy={merge.isPending}
          disabled={ticked.length === 0}
          onClick={() => merge.mutate()}
        >
          {ticked.length === parts.length ? t("merge.all") : t("merge.some", { count: ticked.length })}
        </Button>
      )}
    </div>
  );
}
