import FlatQueue from "flatqueue";
import { neighborsOf } from "../region/graph.ts";
import type { Chain } from "./chain.ts";

/** Moves into or out of one district, in an order in which they can be made. */
export interface Trade {
  moves: { node: number; to: number }[];
  /** People who cross; where moves go both ways, the district's net gain. */
  gain: number;
  price: number;
}

export const byPrice = (a: Trade, b: Trade) => a.price - b.price;

/** Each node of `from` that could join `to`, then each run of up to `size` neighbours, with their true prices. */
export function patches(chain: Chain, from: number, to: number, size: number): Trade[] {
  const { layout, contiguity } = chain;
  const { frontier, openArcs, label, movable, model } = layout;
  const found: Trade[] = [];
  const seen = new Set<string>();
  const extend = (patch: Trade, node: number) => {
    if (label[node] !== from || !movable[node]) return;
    const moves = [...patch.moves, { node, to }];
    const key = String(moves.map((move) => move.node).sort());
    if (seen.has(key) || !contiguity.mayLeave(node)) return;
    seen.add(key);
    const next = { moves, gain: patch.gain + model.population[node], price: patch.price + chain.price(node, from, to) };
    if (next.gain > 0) found.push(next);
    if (moves.length === size) return;
    chain.move(node, to);
    for (const other of neighborsOf(model, node)) extend(next, other);
    chain.move(node, from);
  };
  const crossing = frontier
    .subarray(0, openArcs)
    .filter((arc) => label[model.source[arc]] === from && label[model.neighbors[arc]] === to);
  for (const arc of crossing) extend(NO_TRADE, model.source[arc]);
  return found;
}

const NO_TRADE: Trade = { moves: [], gain: 0, price: 0 };
/** Cheap patches crowd the same few spots, so most sets of them overlap. */
const LOOKS_A_SET = 20;

/** About the `count` cheapest sets of patches that do not touch, so that their prices add up. `all` is by price. */
export function cheapestSets({ layout: { model } }: Chain, all: Trade[], count: number): Trade[] {
  const reach: Set<number>[] = [];
  const sets = [NO_TRADE];
  const waiting = new FlatQueue<{ base: Trade; next: number }>();
  const offer = (base: Trade, next: number) => {
    if (next < all.length) waiting.push({ base, next }, base.price + all[next].price);
  };
  offer(NO_TRADE, 0);
  for (let looks = count * LOOKS_A_SET; looks > 0 && sets.length < count; looks--) {
    const cheapest = waiting.pop();
    if (!cheapest) break;
    const { base, next } = cheapest;
    const { moves, gain, price } = all[next];
    offer(base, next + 1);
    reach[next] ??= new Set(moves.flatMap(({ node }) => [node, ...neighborsOf(model, node)]));
    if (base.moves.some(({ node }) => reach[next].has(node))) continue;
    const set = { moves: [...base.moves, ...moves], gain: base.gain + gain, price: base.price + price };
    sets.push(set);
    offer(set, next + 1);
  }
  return sets;
}

const MOST_MATCHES = 2000;

/** Meets in the middle: a set coming in and a set going out that leave a gain from `least` to `most`, cheapest first. */
export function match(coming: Trade[], going: Trade[], least: number, most: number): Trade[] {
  const trades: Trade[] = [];
  const byGain = coming.toSorted((a, b) => a.gain - b.gain);
  for (const out of going) {
    for (let at = firstWithGain(byGain, least + out.gain); byGain[at]?.gain <= most + out.gain; at++) {
      const { moves, gain, price } = byGain[at];
      trades.push({ moves: [...moves, ...out.moves], gain: gain - out.gain, price: price + out.price });
    }
    if (trades.length > MOST_MATCHES) break;
  }
  return trades.sort(byPrice);
}

function firstWithGain(sets: Trade[], gain: number): number {
  let [low, high] = [0, sets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sets[middle].gain < gain) low = middle + 1;
    else high = middle;
  }
  return low;
}
