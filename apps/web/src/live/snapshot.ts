import type { PlanState } from "@wardroom/schema/plan/plan-state";
import type { Drawn } from "./live-types.ts";

/** Four bytes at a time, since this reads the whole region at every brush move. */
function sameValues<Values extends Uint8Array | Uint16Array>(a: Values, b: Values): boolean {
  const words = a.byteLength >> 2;
  const [first, second] = [new Int32Array(a.buffer, 0, words), new Int32Array(b.buffer, 0, words)];
  for (let at = 0; at < words; at++) if (first[at] !== second[at]) return false;
  for (let at = (words * 4) / a.BYTES_PER_ELEMENT; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

const sameEntries = (a: Iterable<unknown>, b: Iterable<unknown>) => JSON.stringify([...a]) === JSON.stringify([...b]);

export function snapshot({ assignment, locked, closed, labels, changes }: PlanState, before?: Drawn): Drawn {
  return {
    assignment: before && sameValues(before.assignment, assignment) ? before.assignment : assignment.slice(),
    locked: before && sameValues(before.locked, locked) ? before.locked : locked.slice(),
    closed: before && sameEntries(before.closed, closed) ? before.closed : new Set(closed),
    labels: before && sameEntries(before.labels, labels) ? before.labels : new Map(labels),
    changeCount: changes.length,
  };
}
