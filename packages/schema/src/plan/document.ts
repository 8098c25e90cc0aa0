import { nanoid } from "nanoid";
import * as Y from "yjs";
import type { Cause, Change, Edit } from "./change.ts";
import { PlanState } from "./plan-state.ts";

/** Sixty bits: no clash is expected in a plan's lifetime, and every entry carries one or two. */
export const newChangeId = (): string => nanoid(10);

export function changesOf(doc: Y.Doc): Y.Array<Change> {
  return doc.getArray<Change>("changes");
}

interface Stamp {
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

/**
 * The runs of entries that a transaction added, in list order. Yjs's own `delta` walks the whole list for every update;
 * new entries land near its end, so this walks back from there.
 */
function insertions({ beforeState, afterState, doc }: Y.Transaction, length: number, count: number) {
  const isNew = ({ id }: Y.Item) => id.clock >= (beforeState.get(id.client) ?? 0);
  const [client, clock] = [...afterState].find(([client, clock]) => clock > (beforeState.get(client) ?? 0)) ?? [0, 0];
  let item = Y.getItem(doc.store, Y.createID(client, clock - 1)) as Y.Item | null;
  while (item?.right) item = item.right;
  const runs: { position: number; items: Y.Item[] }[] = [];
  for (let position = length; item && count > 0; item = item.left) {
    const end = position;
    position -= item.length;
    if (!isNew(item)) continue;
    count -= item.length;
    const run = runs.at(-1)?.position === end ? runs.pop() : undefined;
    const items = run?.items ?? [];
    items.push(item);
    runs.push({ position, items });
  }
  return runs.reverse().map(({ position, items }) => ({
    position,
    changes: items.reverse().flatMap((each): Change[] => each.content.getContent()),
  }));
}

/** A plan that keeps up with the document for as long as that lives. */
export function followDocument(doc: Y.Doc, unitCount: number, onChange?: (added: Change[]) => void): PlanState {
  const list = changesOf(doc);
  const state = new PlanState(unitCount, list.toArray());
  list.observe((_, transaction) => {
    const count = list.length - state.changes.length;
    const runs = count > 0 ? insertions(transaction, list.length, count) : [];
    for (const { position, changes } of runs) state.insert(position, changes);
    onChange?.(runs.flatMap(({ changes }) => changes));
  });
  return state;
}
