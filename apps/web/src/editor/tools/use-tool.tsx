import { newChangeId } from "@wardroom/schema/plan/document";
import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { translate } from "../../language/language.ts";
import { useMayEdit } from "../../live/use-live.ts";
import type { PlanMapProps } from "../../map/map-props.ts";
import { toast } from "../../ui/toast.tsx";
import type { DeskState, ToolSettings } from "../desk.ts";
import { type EditorFrame, useDesk, useEditorFrame } from "../editor-context.ts";
import { ClickPreview } from "./click-preview.tsx";
import { aimedAt, paintOf, toolEdits } from "./edits.ts";

type ToolProps = Pick<PlanMapProps, "brush" | "onPick" | "onLasso" | "rectangle" | "reach" | "tooltip" | "cursor">;

/** One use of a tool, from press to release. It undoes as one, and says why if it changed nothing. */
function startGesture({ book, live }: EditorFrame, settings: ToolSettings) {
  const gesture = newChangeId();
  const { state } = live;
  const district = paintOf(settings);
  let changed = false;
  let lastAimed: number[] = [];
  return {
    add(touched: number[]) {
      const aimed = aimedAt(book, state, settings, touched);
      const edits = toolEdits(state, settings, aimed);
      if (aimed.length > 0) lastAimed = aimed;
      if (edits.length > 0 && live.edit(edits, gesture)) changed = true;
    },
    end() {
      const stuck = lastAimed.filter((unit) => state.assignment[unit] !== district);
      if (changed || stuck.length === 0 || settings.tool === "lock") return;
      if (state.closed.has(district)) toast(translate("tool.districtLocked", { district }));
      else if (stuck.some((unit) => state.locked[unit])) toast(translate("tool.areaLocked"));
      else if (settings.onlyUnassigned) toast(translate("tool.noneUnassigned"));
    },
  };
}

function drawingProps(frame: EditorFrame, settings: ToolSettings): ToolProps {
  const { tool, radius } = settings;
  const applyTo = (units: number[]) => {
    const gesture = startGesture(frame, settings);
    gesture.add(units);
    gesture.end();
  };
  const common: ToolProps = {
    reach: (units) => aimedAt(frame.book, frame.live.state, settings, units),
    tooltip: (unit, aimed) => <ClickPreview unit={unit} aimed={aimed} settings={settings} />,
    onPick: ({ unit }) => unit !== null && applyTo([unit]),
  };
  if (tool === "fill") return common;
  if (tool === "rectangle" || tool === "lasso") {
    return { ...common, rectangle: tool === "rectangle", onLasso: ({ units }) => applyTo(units) };
  }
  return { ...common, brush: { radius, start: () => startGesture(frame, settings) } };
}

function pickingProps({ kind, finish }: NonNullable<DeskState["picking"]>): ToolProps {
  if (kind === "area") return { onLasso: (pick) => pick.units.length > 0 && finish(pick) };
  return { cursor: "crosshair", onPick: ({ unit, at }) => unit !== null && finish({ units: [unit], at }) };
}

/** What the pointer does on the map: answers a panel, draws with the tool in hand, or opens a place's card. */
export function useTool(): ToolProps {
  const frame = useEditorFrame();
  const mayEdit = useMayEdit(frame.live);
  const picking = useDesk((desk) => desk.picking);
  const view = useDesk((desk) => desk.view);
  const settings = useDesk(
    useShallow(({ tool, district, level, radius, onlyUnassigned, unlocks }) => ({
      tool,
      // The rules may have lost districts since this one was chosen.
      district: Math.min(district, frame.book.districts),
      level,
      radius,
      onlyUnassigned,
      unlocks,
    })),
  );
  return useMemo((): ToolProps => {
    if (picking) return pickingProps(picking);
    if (view?.onPick) return { onPick: ({ unit }) => unit !== null && view.onPick?.(unit) };
    if (view?.assignment) return {};
    if (mayEdit && settings.tool !== "pan") return drawingProps(frame, settings);
    const onPick: ToolProps["onPick"] = ({ unit }) =>
      frame.desk.setState({ place: unit === null ? null : { units: [unit] } });
    return { cursor: "grab", onPick };
  }, [frame, picking, view, mayEdit, settings]);
}
