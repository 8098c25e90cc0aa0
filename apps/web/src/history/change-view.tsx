import { withMoves } from "@wardroom/engine/revise/moves";
import type { Gesture } from "@wardroom/engine/revise/replay";
import { useMemo } from "react";
import { Discussion } from "../comments/discussion.tsx";
import { ComparisonView } from "../compare/comparison-view.tsx";
import { Detail, DetailHeading } from "../compare/detail.tsx";
import { useComparison } from "../compare/use-comparison.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { useT } from "../language/language.ts";
import { CopyLinkButton } from "../ui/copy.tsx";
import { Badge, Notice, When } from "../ui/feedback.tsx";
import { changeTitle } from "./history-words.ts";
import { RevertPerson } from "./revert-person.tsx";
import { type History, useNameOf, useShowInHistory } from "./use-history.ts";

export function ChangeView({ history, id }: { history: History; id: string }) {
  const t = useT();
  const { plan } = useEditorFrame();
  const show = useShowInHistory();
  const gesture = history.replay.gesture(id);
  const link = <CopyLinkButton path={`/plans/${plan.id}?panel=history&change=${encodeURIComponent(id)}`} />;
  return (
    <Detail back={t("history.all")} onBack={() => show()} tools={gesture && link}>
      {gesture ? <Body history={history} gesture={gesture} /> : <Notice tone="bad">{t("change.unknown")}</Notice>}
    </Detail>
  );
}

function Body({ history, gesture }: { history: History; gesture: Gesture }) {
  const t = useT();
  const { plan, region, live } = useEditorFrame();
  const show = useShowInHistory();
  const nameOf = useNameOf();
  const { id, by, at, cause } = history.replay.changes[gesture.positions[0]];
  // Other people's strokes may lie among its own, so the plan before it is worked back from the plan after.
  const [before, after] = useMemo(() => {
    const moves = history.replay.movesOf(gesture);
    const after = withMoves(history.replay.after(gesture.positions[gesture.positions.length - 1] + 1), moves);
    return [
      withMoves(
        after,
        moves.map(({ unit, from, to }) => ({ unit, from: to, to: from })),
      ),
      after,
    ];
  }, [history, gesture]);
  const comparison = useComparison(before, after);
  const title = changeTitle(region, history.replay, gesture, t);
  return (
    <>
      <DetailHeading title={t("change.by", { name: nameOf(by) })}>
        {live.state.isCancelled(id) && <Badge>{t("change.undone")}</Badge>}
        {at !== undefined && <When at={at * 1000} />}
      </DetailHeading>
      {comparison.moves.length > 0 ? <ComparisonView comparison={comparison} onClose={() => show()} /> : <p>{title}</p>}
      <Discussion
        scope={{ planId: plan.id }}
        anchor={{ kind: "change", id: gesture.id }}
        label={title}
        units={comparison.moves.map(({ unit }) => unit)}
      />
      {plan.role === "owner" && !cause && <RevertPerson personId={by} />}
    </>
  );
}
