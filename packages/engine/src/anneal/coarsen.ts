import type { Random } from "../search/random.ts";
import { type Contraction, contract, labelsUp, type Model } from "./model.ts";
import type { Setting } from "./setting.ts";

/** A pairing that leaves more than this share of the nodes is the last. */
const STALLED = 0.9;
/** Models are annealed only this many times apart in size; closer ones would repeat each other's work. */
const RATIO = 3;

/**
 * Ever coarser models of `finest`, down to about `nodesADistrict`. No cluster crosses a border of `label` or anything
 * that a rule counts, so every plan of a coarse model is priced as it would be on the finest.
 */
export function coarsen(setting: Setting, finest: Model, label: Uint16Array, nodesADistrict: number, random: Random) {
  const mostPeople = (1.5 * setting.goal.book.ideal) / nodesADistrict;
  const ladder: Contraction[] = [];
  let [model, labels, rungSize] = [finest, label, finest.size];
  let sinceRung: Int32Array | null = null;
  for (;;) {
    const paired = pairUp(model, mayMerge(setting, model, labels), mostPeople, random);
    const stalled = paired.model.size > STALLED * model.size || paired.model.size < 2 * setting.districts;
    if (!stalled) {
      sinceRung = sinceRung ? sinceRung.map((node: number) => paired.parent[node]) : paired.parent;
      [model, labels] = [paired.model, labelsUp(paired, labels)];
    }
    if (sinceRung && (stalled || model.size * RATIO <= rungSize)) {
      ladder.push({ model, parent: sinceRung });
      [sinceRung, rungSize] = [null, model.size];
    }
    if (stalled) return ladder;
  }
}

function mayMerge({ goal: { book }, kindOf }: Setting, { size, nodeOf, fixed }: Model, label: Uint16Array) {
  const kind = new Int32Array(size);
  if (kindOf) for (let unit = 0; unit < nodeOf.length; unit++) kind[nodeOf[unit]] = kindOf[unit];
  const parted = new Set<number>();
  for (const { crossings } of book.barriers) {
    for (const { a, b } of crossings) parted.add(nodeOf[a] * size + nodeOf[b]).add(nodeOf[b] * size + nodeOf[a]);
  }
  return (a: number, b: number) =>
    label[a] === label[b] &&
    kind[a] === kind[b] &&
    fixed[a] === fixed[b] &&
    !(parted.size > 0 && parted.has(a * size + b));
}

/** Pairs each node with the neighbour that shares most of its outline, which keeps clusters round. */
function pairUp(model: Model, allowed: (a: number, b: number) => boolean, mostPeople: number, random: Random) {
  const { size, offsets, neighbors, population, source } = model;
  const shared = model.border.some((length) => length > 0) ? model.border : model.pairs;
  const outline = new Float64Array(size);
  for (let arc = 0; arc < neighbors.length; arc++) outline[source[arc]] += shared[arc];
  const parent = new Int32Array(size).fill(-1);
  const people: number[] = [];
  for (const node of random.shuffle(new Int32Array(size).map((_, node) => node))) {
    if (parent[node] >= 0) continue;
    let partner = -1;
    let closest = -1;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const other = neighbors[arc];
      const taken = parent[other] >= 0;
      // A node that lies mostly within another joins it even so, or enclaves would never be merged.
      if (taken && shared[arc] < outline[node] / 2) continue;
      const closeness = shared[arc] / Math.sqrt(outline[node] * outline[other] || 1);
      const together = population[node] + (taken ? people[parent[other]] : population[other]);
      if (closeness > closest && together <= mostPeople && allowed(node, other))
        [partner, closest] = [other, closeness];
    }
    if (partner >= 0 && parent[partner] < 0) parent[partner] = people.push(population[partner]) - 1;
    parent[node] = partner >= 0 ? parent[partner] : people.push(0) - 1;
    people[parent[node]] += population[node];
  }
  return { model: contract(model, parent, people.length), parent };
}
