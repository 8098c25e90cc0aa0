import { nanoid } from "nanoid";
import type * as Y from "yjs";
import type { Cause, Change, Edit } from "./change.ts";
import { PlanState } from "./plan-state.ts";

/** Sixty bits: no clash is expected in a plan's lifetime, and every entry carries one or two. */
export const newChangeId = (): string => nanoid(10);

export function changesOf(doc: Y.Doc): Y.Array<Change> {
  return doc.getArray<Change>("changes");
}

export interface Stamp {
  by: string;
  /** Pass the same one for each step of a drag. */
  gesture?: string;
  cause?: Cause;
}

/** Gives edits their ids, author and time, as one gesture. */
export function stampEdits(edits: readonly Edit[], { by, gesture = newChangeId(), cause }: Stamp): Change[] {
  const at = Math.floor(Date.now() / 1000);
  return edits.map((edit) => ({ ...edit, id: newChangeId(), by, gesture, at, ...(cause ? { cause } : {}) }));
}

/** The assign entries that turn one assignment into another: one for each district that gains. */
export function editsBetween(from: ArrayLike<number>, to: ArrayLike<number>): Edit[] {
  const gains = new Map<number, number[]>();
  for (let unit = 0; unit < to.length; unit++) {
    if (from[unit] === to[unit]) continue;
    const units = gains.get(to[unit]) ?? [];
    units.push(unit);
    gains.set(to[unit], units);
  }
  return [...gains].map(([district, units]) => ({ kind: "assign", district, units }));
}

/** The label entries that give districts these names. */
export function nameDistricts(names: Record<string, string>): Edit[] {
  return Object.entries(names).map(([district, name]) => ({ kind: "label", district: Number(district), name }));
}

/** A plan that keeps up with the document for as long as that lives. */
export function followDocument(doc: Y.Doc, unitCount: number, onChange?: (added: Change[]) => void): PlanState {
  const list = changesOf(doc);
  const state = new PlanState(unitCount, list.toArray());
  list.observe(({ delta }) => {
    let position = 0;
    let added: Change[] = [];
    for (const { retain, insert } of delta) {
      position += retain ?? 0;
      if (!Array.isArray(insert)) continue;
      state.insert(position, insert);
      position += insert.length;
      added = added.concat(insert);
    }
    onChange?.(added);
  });
  return state;
}
