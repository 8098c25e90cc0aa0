import type { Model } from "../model.ts";

/** How much of each key each node holds. Node n's entries are `offsets[n]` up to `offsets[n + 1]`. */
export interface Holdings {
  offsets: Int32Array;
  keys: Int32Array;
  amounts: Float64Array;
}

/** Adds up, by node, entries that give `amounts[i]` (or 1) of `keys[i]` to `units[i]` (or unit i). Key -1 is none. */
export function holdings(
  { size, nodeOf }: Model,
  keys: ArrayLike<number>,
  { units, amounts }: { units?: ArrayLike<number>; amounts?: ArrayLike<number> } = {},
): Holdings {
  const first = new Int32Array(size).fill(-1);
  const next = new Int32Array(keys.length);
  let mostKey = 0;
  for (let entry = 0; entry < keys.length; entry++) {
    if (keys[entry] < 0) continue;
    const node = nodeOf[units ? units[entry] : entry];
    next[entry] = first[node];
    first[node] = entry;
    mostKey = Math.max(mostKey, keys[entry]);
  }
  const held = {
    offsets: new Int32Array(size + 1),
    keys: new Int32Array(keys.length),
    amounts: new Float64Array(keys.length),
  };
  const latest = new Int32Array(mostKey + 1).fill(-1);
  let count = 0;
  for (let node = 0; node < size; node++) {
    for (let entry = first[node]; entry >= 0; entry = next[entry]) {
      const key = keys[entry];
      if (latest[key] < held.offsets[node]) {
        latest[key] = count;
        held.keys[count++] = key;
      }
      held.amounts[latest[key]] += amounts ? amounts[entry] : 1;
    }
    held.offsets[node + 1] = count;
  }
  return held;
}

/** Adds up a value of each unit by node. */
export function sumByNode({ size, nodeOf }: Model, value: (unit: number) => number): Float64Array {
  const sums = new Float64Array(size);
  for (let unit = 0; unit < nodeOf.length; unit++) sums[nodeOf[unit]] += value(unit);
  return sums;
}

export function sumByDistrict(label: Uint16Array, districts: number, values: Float64Array): Float64Array {
  const sums = new Float64Array(districts + 1);
  for (let node = 0; node < label.length; node++) sums[label[node]] += values[node];
  return sums;
}
