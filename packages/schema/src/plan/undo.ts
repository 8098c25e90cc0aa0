import type { Change, Edit } from "./change.ts";
import type { PlanState } from "./plan-state.ts";

export const gestureOf = (change: Change): string => change.gesture ?? change.id;

/** Entries that the server wrote in a person's name, such as a merge, are reverted there and not by undo. */
const isOwnWork = (change: Change, user: string) => change.by === user && !change.cause;

/** Cancels the person's latest gesture still in force. Only their own entries go, so nobody else's work does. */
export function undoEdit(state: PlanState, user: string): Edit | null {
  const inForce = (change: Change) =>
    isOwnWork(change, user) && change.kind !== "undo" && !state.isCancelled(change.id);
  const latest = state.changes.findLast(inForce);
  if (!latest) return null;
  const gesture = state.changes.filter((change) => gestureOf(change) === gestureOf(latest) && inForce(change));
  return { kind: "undo", cancels: gesture.map((change) => change.id) };
}

/** Cancels the person's latest undo, unless they have done something new since. */
export function redoEdit(state: PlanState, user: string): Edit | null {
  for (let position = state.changes.length - 1; position >= 0; position--) {
    const change = state.changes[position];
    if (!isOwnWork(change, user)) continue;
    if (change.kind !== "undo") return null;
    const isRedo = state.find(change.cancels[0])?.kind === "undo";
    if (!isRedo && !state.isCancelled(change.id)) return { kind: "undo", cancels: [change.id] };
  }
  return null;
}

/** Cancels all that one person drew, locked or named, whether or not they have undone it, so no redo brings it back. */
export function revertPersonEdit(state: PlanState, user: string): Edit | null {
  const work = state.changes.filter((change) => isOwnWork(change, user) && change.kind !== "undo");
  return work.length > 0 ? { kind: "undo", cancels: work.map((change) => change.id) } : null;
}
