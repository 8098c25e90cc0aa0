import type { Random } from "../search/random.ts";
import type { Chain } from "./chain.ts";

/** A move of several nodes along a frontier arc. It is kept, and true, if it raises the energy by at most `allowed`. */
export type Move = (chain: Chain, arc: number, allowed: number, random: Random) => boolean;

/** How far along the frontier a swap looks for its partner. */
const MOST_LOOKS = 200;

/** Trades two nodes across one border, which changes both populations by little. */
export const swap: Move = (chain, arc, allowed, random) => {
  const { layout, band, contiguity } = chain;
  const { label, frontier, openArcs, model } = layout;
  const { source, neighbors, population } = model;
  const node = source[arc];
  const from = label[node];
  const to = label[neighbors[arc]];
  const going = chain.price(node, from, to);
  let slot = random.below(openArcs);
  for (let looks = Math.min(MOST_LOOKS, openArcs); looks > 0; looks--, slot = slot + 1 < openArcs ? slot + 1 : 0) {
    const partner = source[frontier[slot]];
    if (label[partner] !== to || label[neighbors[frontier[slot]]] !== from) continue;
    // The two prices add up unless the nodes touch, so nearly every swap is turned down without being made.
    const people = population[node] - population[partner];
    if (going + chain.price(partner, to, from) + band.change(from, to, people) > allowed) return false;
    if (!contiguity.mayLeave(node)) return false;
    const change = chain.attempt(node, to);
    const possible = contiguity.touches(partner, from) && contiguity.mayLeave(partner);
    return chain.settle(possible && change + chain.attempt(partner, from) <= allowed);
  }
  return false;
};

/** Moves a node with all that goes with it: what is tied to it, its piece of a counted group, and what they cut off. */
export const carry: Move = (chain, arc, allowed, random) => {
  const { layout, contiguity, terms } = chain;
  const { label, movable, model } = layout;
  const node = model.source[arc];
  const from = label[node];
  const to = label[model.neighbors[arc]];
  const group = terms.levels.length > 0 && random.next() < 0.7 ? random.pick(terms.levels).fellows(node) : null;
  const fellows = terms.ties?.fellows(node) ?? group;
  const nodes = fellows ? fellows.filter((other) => label[other] === from) : [node];
  if (!contiguity.addStranded(nodes) || nodes.length < 2) return false;
  if (!nodes.every((other) => movable[other]) || (to > 0 && !contiguity.allReach(nodes, to))) return false;
  let change = 0;
  for (const other of nodes) change += chain.attempt(other, to);
  return chain.settle(change <= allowed);
};
