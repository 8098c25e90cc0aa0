import { Brush, Eraser, Hand, Lasso, Lock, PaintBucket, Redo2, SquareDashed, Undo2 } from "lucide-react";
import { useT } from "../../language/language.ts";
import { IconButton } from "../../ui/button.tsx";
import { TOOLS } from "../desk.ts";
import { useDesk, useEditorFrame } from "../editor-context.ts";
import { TOOL_KEYS } from "./use-shortcuts.ts";
import { takeStep, useCanStep } from "./use-undo.ts";

const ICONS = {
  pan: Hand,
  brush: Brush,
  eraser: Eraser,
  fill: PaintBucket,
  rectangle: SquareDashed,
  lasso: Lasso,
  lock: Lock,
};

export function ToolRail({ drawing, inert }: { drawing: boolean; inert: boolean }) {
  const t = useT();
  const { desk } = useEditorFrame();
  const inHand = useDesk(({ tool }) => tool);
  return (
    <fieldset className="tool-rail" inert={inert} aria-label={t("tool.rail")}>
      {drawing &&
        TOOLS.map((tool) => (
          <IconButton
            key={tool}
            icon={ICONS[tool]}
            label={t(`tool.${tool}`)}
            title={`${t(`tool.${tool}`)} (${TOOL_KEYS[tool].toUpperCase()})`}
            aria-pressed={tool === inHand}
            aria-keyshortcuts={TOOL_KEYS[tool]}
            onClick={() => desk.setState({ tool })}
          />
        ))}
      {drawing && <span className="tool-divider" />}
      <UndoButtons />
    </fieldset>
  );
}

function UndoButtons() {
  const { undo, redo } = useCanStep();
  const t = useT();
  const { live } = useEditorFrame();
  // Not `disabled`: that would drop the keyboard's focus at the last step.
  return (
    <>
      <IconButton icon={Undo2} label={t("tool.undo")} aria-disabled={!undo} onClick={() => takeStep(live, "undo")} />
      <IconButton icon={Redo2} label={t("tool.redo")} aria-disabled={!redo} onClick={() => takeStep(live, "redo")} />
    </>
  );
}
