import type { Graph } from "../region/graph.ts";

/** The value of `fixed` for a node that may go anywhere. */
export const FREE = -1;

/**
 * The graph that is annealed. A node is a connected set of units that move together: one unit, a group kept whole,
 * or a cluster of a coarser pass. Arcs are laid out as in `Graph`.
 */
export interface Model extends Graph {
  size: number;
  /** Each unit's node. */
  nodeOf: Int32Array;
  population: Float64Array;
  area: Float64Array;
  outerBorder: Float64Array;
  /** The district that a node must be in, or FREE. */
  fixed: Int32Array;
  /** For each arc: the adjacent unit pairs that it stands for, the node that it leaves, and the arc back. */
  pairs: Float64Array;
  source: Int32Array;
  reverse: Int32Array;
}

/** A coarser model, and the node of it that holds each node of the finer one. */
export interface Contraction {
  model: Model;
  parent: Int32Array;
}

type Finer = Omit<Model, "source" | "reverse">;

/** Merges the nodes that `joined` connects, directly or through others. */
export function contractWhere(finer: Finer, joined: (a: number, b: number) => boolean): Contraction {
  const { offsets, neighbors } = finer;
  const parent = new Int32Array(finer.size).fill(-1);
  const stack: number[] = [];
  let size = 0;
  for (let start = 0; start < finer.size; start++) {
    if (parent[start] >= 0) continue;
    parent[start] = size;
    for (let node: number | undefined = start; node !== undefined; node = stack.pop()) {
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const other = neighbors[arc];
        if (parent[other] >= 0 || !joined(node, other)) continue;
        parent[other] = size;
        stack.push(other);
      }
    }
    size++;
  }
  return { model: contract(finer, parent, size), parent };
}

export function contract(finer: Finer, parent: Int32Array, size: number): Model {
  const total = (values: Float64Array) => {
    const sums = new Float64Array(size);
    for (let node = 0; node < finer.size; node++) sums[parent[node]] += values[node];
    return sums;
  };
  const fixed = new Int32Array(size).fill(FREE);
  for (let node = 0; node < finer.size; node++) if (finer.fixed[node] !== FREE) fixed[parent[node]] = finer.fixed[node];
  const nodeOf = new Int32Array(finer.nodeOf.length);
  for (let unit = 0; unit < nodeOf.length; unit++) nodeOf[unit] = parent[finer.nodeOf[unit]];
  const { offsets, neighbors, border, pairs, source } = mergeArcs(finer, parent, size);
  return {
    size,
    nodeOf,
    population: total(finer.population),
    area: total(finer.area),
    outerBorder: total(finer.outerBorder),
    fixed,
    offsets,
    neighbors,
    border,
    pairs,
    source,
    reverse: reverseArcs(offsets, neighbors, source),
  };
}

function mergeArcs(finer: Finer, parent: Int32Array, size: number) {
  const firstChild = new Int32Array(size).fill(-1);
  const nextChild = new Int32Array(finer.size);
  for (let node = 0; node < finer.size; node++) {
    nextChild[node] = firstChild[parent[node]];
    firstChild[parent[node]] = node;
  }
  const most = finer.neighbors.length;
  const offsets = new Int32Array(size + 1);
  const [neighbors, source] = [new Int32Array(most), new Int32Array(most)];
  const [border, pairs] = [new Float64Array(most), new Float64Array(most)];
  const latestArcTo = new Int32Array(size).fill(-1);
  let arcs = 0;
  for (let node = 0; node < size; node++) {
    for (let child = firstChild[node]; child >= 0; child = nextChild[child]) {
      for (let arc = finer.offsets[child]; arc < finer.offsets[child + 1]; arc++) {
        const other = parent[finer.neighbors[arc]];
        if (other === node) continue;
        if (latestArcTo[other] < offsets[node]) {
          latestArcTo[other] = arcs;
          source[arcs] = node;
          neighbors[arcs++] = other;
        }
        border[latestArcTo[other]] += finer.border[arc];
        pairs[latestArcTo[other]] += finer.pairs[arc];
      }
    }
    offsets[node + 1] = arcs;
  }
  return {
    offsets,
    neighbors: neighbors.subarray(0, arcs),
    source: source.subarray(0, arcs),
    border: border.subarray(0, arcs),
    pairs: pairs.subarray(0, arcs),
  };
}

function reverseArcs(offsets: Int32Array, neighbors: Int32Array, source: Int32Array): Int32Array {
  const reverse = new Int32Array(neighbors.length);
  for (let arc = 0; arc < neighbors.length; arc++) {
    if (source[arc] > neighbors[arc]) continue;
    let back = offsets[neighbors[arc]];
    while (neighbors[back] !== source[arc]) back++;
    reverse[arc] = back;
    reverse[back] = arc;
  }
  return reverse;
}

/** Each coarse node takes the label of one of its finer nodes. */
export function labelsUp({ model, parent }: Contraction, finer: Uint16Array): Uint16Array {
  const labels = new Uint16Array(model.size);
  for (let node = 0; node < parent.length; node++) labels[parent[node]] = finer[node];
  return labels;
}

export function labelsDown(parent: Int32Array, coarser: Uint16Array): Uint16Array {
  const labels = new Uint16Array(parent.length);
  for (let node = 0; node < parent.length; node++) labels[node] = coarser[parent[node]];
  return labels;
}
