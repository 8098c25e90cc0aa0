import { redoEdit, undoEdit } from "@wardroom/schema/plan/undo";
import { useMemo } from "react";
import { translate } from "../../language/language.ts";
import type { LivePlan } from "../../live/live-plan.ts";
import { toast } from "../../ui/toast.tsx";
import { useDrawnSlowly, useEditorFrame } from "../editor-context.ts";

const STEPS = { undo: undoEdit, redo: redoEdit };
/** Finding the next step reads the plan's whole history. */
const RECHECK_MS = 250;

export function takeStep(live: LivePlan, step: keyof typeof STEPS): void {
  const edit = STEPS[step](live.state, live.userId ?? "");
  const before = live.drawn.getState();
  if (!edit || !live.edit([edit])) return;
  const after = live.drawn.getState();
  const parts = ["assignment", "locked", "closed", "labels"] as const;
  if (parts.every((part) => before[part] === after[part])) toast(translate("tool.stepHidden"));
}

export function useCanStep(): Record<keyof typeof STEPS, boolean> {
  const { state, userId } = useEditorFrame().live;
  const count = useDrawnSlowly(RECHECK_MS).changeCount;
  return useMemo(() => {
    const can = (step: keyof typeof STEPS) => count > 0 && STEPS[step](state, userId ?? "") !== null;
    return { undo: can("undo"), redo: can("redo") };
  }, [state, userId, count]);
}
