import { useEffect, useEffectEvent } from "react";
import { remembered } from "../../app/remembered.ts";
import { chooseDistrict, LARGEST_RADIUS, TOOLS, type Tool } from "../desk.ts";
import { useEditorFrame } from "../editor-context.ts";
import { takeStep } from "./use-undo.ts";

export const TOOL_KEYS: Record<Tool, string> = {
  pan: "h",
  brush: "b",
  eraser: "e",
  fill: "f",
  rectangle: "r",
  lasso: "l",
  lock: "k",
};

/** Single keys can be set off by speech input, so they can be turned off (WCAG 2.1.4). */
export const singleKeysOff = remembered<boolean>("singleKeysOff");

const RADIUS_STEP = 4;
const TAKES_KEYS =
  "input:not([type=radio], [type=checkbox], [type=range]), textarea, select, [role=dialog], [role=menu]";

/** `others` are single keys with a meaning outside the drawing tools, such as "?" for help. */
export function useShortcuts(others: Record<string, () => void>): void {
  const { desk, live, book } = useEditorFrame();

  function drawingAction(key: string): (() => void) | undefined {
    const { district, radius, level, onlyUnassigned } = desk.getState();
    const tool = TOOLS.find((name) => TOOL_KEYS[name] === key);
    if (tool) return () => desk.setState({ tool });
    const numbered = /^\d$/.test(key) ? Number(key) || 10 : Infinity;
    if (numbered <= book.districts) return () => chooseDistrict(desk, numbered);
    const levels = book.region.levels.length;
    const actions: Record<string, () => void> = {
      ",": () => chooseDistrict(desk, district > 1 ? district - 1 : book.districts),
      ".": () => chooseDistrict(desk, (district % book.districts) + 1),
      "[": () => desk.setState({ radius: Math.max(0, radius - RADIUS_STEP) }),
      "]": () => desk.setState({ radius: Math.min(LARGEST_RADIUS, radius + RADIUS_STEP) }),
      w: () => desk.setState({ level: level + 1 < levels ? level + 1 : -1 }),
      u: () => desk.setState({ onlyUnassigned: !onlyUnassigned }),
    };
    return actions[key];
  }

  function actionFor({ key: typed, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const key = typed.toLowerCase();
    if (key === "escape")
      return () => desk.getState().picking?.finish(null) ?? desk.setState({ place: null, tour: null });
    if ((ctrlKey || metaKey) && !altKey) {
      if (key !== "z" && key !== "y") return undefined;
      return () => takeStep(live, key === "y" || shiftKey ? "redo" : "undo");
    }
    // Alt with a letter is the browser's; with a bracket it is how many keyboards type one.
    if (singleKeysOff.read() || (altKey && /\w/.test(key))) return undefined;
    return others[key] ?? (live.status.getState().mayEdit ? drawingAction(key) : undefined);
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || !event.key) return;
    if (event.target instanceof Element && event.target.closest(TAKES_KEYS)) return;
    const action = actionFor(event);
    if (action) event.preventDefault();
    action?.();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}
