import type { Random } from "../search/random.ts";
import type { Layout } from "./layout.ts";
import type { Move } from "./moves.ts";

/** Merges two districts and cuts a random spanning tree of them where the populations come out best. */
export const recombine: Move = (chain, arc, allowed, random) => {
  const { layout, band } = chain;
  const { label, model, movable, population } = layout;
  const one = label[model.source[arc]];
  const other = label[model.neighbors[arc]];
  if (one === 0 || other === 0) return false;
  const { order, parent } = spanningTree(layout, model.source[arc], one, other, random);
  if (order.length < layout.nodes[one] + layout.nodes[other]) return false;

  const below = order.map((node) => model.population[node]);
  let cut = -1;
  let least = Infinity;
  for (let at = order.length - 1; at > 0; at--) {
    below[parent[at]] += below[at];
    const penalty = band.change(one, other, below[at] - population[other]);
    if (penalty < least) [cut, least] = [at, penalty];
  }
  // A new border is seldom shorter than the old one, so a cut that fails on population alone is not worth making.
  if (least > allowed) return false;

  const cutOff = new Uint8Array(order.length);
  cutOff[cut] = 1;
  for (let at = cut + 1; at < order.length; at++) cutOff[at] = cutOff[parent[at]];
  const differs = (at: number) => cutOff[at] !== +(label[order[at]] === other);
  const flipped = order.filter((_, at) => differs(at)).length > order.length / 2;
  const moving = order.filter((_, at) => differs(at) !== flipped);
  if (moving.length === 0 || !moving.every((node) => movable[node])) return false;
  let change = 0;
  for (const node of moving) change += chain.attempt(node, label[node] === one ? other : one);
  return chain.settle(change <= allowed);
};

/** Grown from `root` by random arcs. `order` lists nodes, parents first; `parent` holds positions in it. */
function spanningTree({ label, model }: Layout, root: number, one: number, other: number, random: Random) {
  const { offsets, neighbors, source } = model;
  const position = new Int32Array(model.size).fill(-1);
  const order: number[] = [];
  const parent: number[] = [];
  const waiting: number[] = [];
  const add = (node: number, above: number) => {
    position[node] = order.push(node) - 1;
    parent.push(above);
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const there = label[neighbors[arc]];
      if (position[neighbors[arc]] < 0 && (there === one || there === other)) waiting.push(arc);
    }
  };
  add(root, -1);
  while (waiting.length > 0) {
    const slot = random.below(waiting.length);
    const arc = waiting[slot];
    waiting[slot] = waiting[waiting.length - 1];
    waiting.pop();
    if (position[neighbors[arc]] < 0) add(neighbors[arc], position[source[arc]]);
  }
  return { order, parent };
}
