import type { Random } from "../search/random.ts";
import type { Chain } from "./chain.ts";

/** The cheapest nodes of a border are combined in pairs, then fewer in threes; two such sets make a trade. */
const SEARCHES = [
  { nodes: 48, setSize: 2 },
  { nodes: 32, setSize: 3 },
];
const MOST_MATCHES = 3000;
/** Prices only add up for nodes that do not touch, so this many trades are made for real and compared. */
const MOST_TRIED = 60;
const MOST_COMPARED = 8;
/** A trade moves a few nodes, so a larger gap is first narrowed by single moves. */
const NODES_IN_REACH = 1.5;

interface Trade {
  nodes: number[];
  /** People gained by the district being settled. */
  gain: number;
  price: number;
}

/**
 * Exact balancing. Over a spanning tree of the districts, from the leaves inward, each district trades a few border
 * nodes with its parent so that it lands in the band's window. Gives the number of trades that it looked at.
 */
export function balance(chain: Chain, random: Random): number {
  const { band, layout } = chain;
  const tree = districtTree(chain, random);
  let people = tree.reduce((sum, { district }) => sum + layout.population[district], 0);
  let steps = 0;
  for (let others = tree.length - 1; others > 0; others--) {
    const { district, parent } = tree[others];
    // What is left must still fit into the districts that are not yet settled.
    const low = Math.max(band.low, people - others * band.high);
    const high = Math.min(band.high, people - others * band.low);
    if (low <= high) steps += settle(chain, district, parent, low, high);
    people -= layout.population[district];
  }
  return steps;
}

/** Parents first. Borders with many nodes to trade are preferred, and those that split no more groups. */
function districtTree(chain: Chain, random: Random) {
  const { frontier, openArcs, label, model, closed } = chain.layout;
  const stride = closed.length;
  const choice = new Map<number, number>();
  for (const arc of frontier.subarray(0, openArcs)) {
    const node = model.source[arc];
    const [one, other] = [label[node], label[model.neighbors[arc]]];
    if (one === 0 || other === 0) continue;
    const splits = chain.terms.levels.some((level) => level.piecesChange(node, one, other) > 0);
    const pair = Math.min(one, other) * stride + Math.max(one, other);
    choice.set(pair, (choice.get(pair) ?? 0) + (splits ? 0.01 : 1));
  }
  const borders = [...choice]
    .map(([pair, nodes]) => ({ ends: [Math.floor(pair / stride), pair % stride], worth: nodes * (1 + random.next()) }))
    .sort((a, b) => b.worth - a.worth);
  const tree = borders.slice(0, 1).map(({ ends }) => ({ district: random.pick(ends), parent: 0 }));
  const inTree = new Set(tree.map(({ district }) => district));
  for (;;) {
    const border = borders.find(({ ends }) => inTree.has(ends[0]) !== inTree.has(ends[1]));
    if (!border) return tree;
    const [parent, district] = inTree.has(border.ends[0]) ? border.ends : border.ends.toReversed();
    tree.push({ district, parent });
    inTree.add(district);
  }
}

function settle(chain: Chain, district: number, parent: number, low: number, high: number): number {
  const { population, typicalPeople, nodes } = chain.layout;
  const gap = () => Math.max(low - population[district], 0) + Math.min(high - population[district], 0);
  let steps = 0;
  for (let moves = nodes[district]; moves > 0 && Math.abs(gap()) > NODES_IN_REACH * typicalPeople; moves--) {
    const singles = borderNodes(chain, district, parent);
    const helpful = singles.find(({ gain }) => gain / gap() > 0 && gain / gap() < 1.5);
    steps += singles.length;
    if (!helpful) break;
    make(chain, helpful, district, parent);
    chain.settle(true);
  }
  for (const { nodes, setSize } of SEARCHES) {
    if (gap() === 0) break;
    const sets = combine(borderNodes(chain, district, parent).slice(0, nodes), setSize);
    const trades = match(sets, low - population[district], high - population[district]);
    steps += sets.length + trades.length;
    const possible: Trade[] = [];
    for (const trade of trades.slice(0, MOST_TRIED)) {
      const price = make(chain, trade, district, parent);
      chain.settle(false);
      if (price < Infinity && possible.push({ ...trade, price }) === MOST_COMPARED) break;
    }
    if (possible.length > 0) chain.settle(make(chain, possible.sort(byPrice)[0], district, parent) < Infinity);
  }
  return steps;
}

const byPrice = (a: Trade, b: Trade) => a.price - b.price;

/** Each inhabited node that could cross between the two districts, cheapest first. */
function borderNodes(chain: Chain, district: number, parent: number): Trade[] {
  const { frontier, openArcs, label, model } = chain.layout;
  const singles = new Map<number, Trade>();
  for (const arc of frontier.subarray(0, openArcs)) {
    const node = model.source[arc];
    const [from, to] = [label[node], label[model.neighbors[arc]]];
    const between = (from === district && to === parent) || (from === parent && to === district);
    if (!between || singles.has(node) || model.population[node] === 0 || !chain.contiguity.mayLeave(node)) continue;
    const gain = to === district ? model.population[node] : -model.population[node];
    singles.set(node, { nodes: [node], gain, price: chain.price(node, from, to) });
  }
  return [...singles.values()].sort(byPrice);
}

const sum = (a: Trade, b: Trade): Trade => ({
  nodes: [...a.nodes, ...b.nodes],
  gain: a.gain + b.gain,
  price: a.price + b.price,
});

/** Every set of up to `setSize` nodes, each with its nodes in rising order, by rising gain. */
function combine(singles: Trade[], setSize: number): Trade[] {
  const sets: Trade[] = [{ nodes: [], gain: 0, price: 0 }];
  for (const single of singles.toSorted((a, b) => a.nodes[0] - b.nodes[0])) {
    for (let at = sets.length - 1; at >= 0; at--) if (sets[at].nodes.length < setSize) sets.push(sum(sets[at], single));
  }
  return sets.sort((a, b) => a.gain - b.gain);
}

/** Meets in the middle: the pairs of sets whose gains add up to between `least` and `most`, cheapest first. */
function match(sets: Trade[], least: number, most: number): Trade[] {
  const trades: Trade[] = [];
  const cheapFirst = sets.toSorted(byPrice);
  for (const set of cheapFirst) {
    const last = set.nodes.at(-1) ?? -1;
    for (let at = firstWithGain(sets, least - set.gain); at < sets.length && sets[at].gain + set.gain <= most; at++) {
      // Each trade is met once: as its lower half of nodes, then its upper half.
      const more = sets[at].nodes.length - set.nodes.length;
      if ((more === 0 || more === 1) && sets[at].nodes[0] > last) trades.push(sum(set, sets[at]));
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

/** Attempts a trade, and gives its true price; Infinity if it would break a district. */
function make(chain: Chain, { nodes }: Trade, district: number, parent: number): number {
  let price = 0;
  for (const node of nodes) {
    const from = chain.layout.label[node];
    const to = from === district ? parent : district;
    if (!chain.contiguity.touches(node, to) || !chain.contiguity.mayLeave(node)) return Infinity;
    price += chain.price(node, from, to);
    chain.attempt(node, to);
  }
  return price;
}
