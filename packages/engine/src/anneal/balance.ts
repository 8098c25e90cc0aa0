import type { Random } from "../search/random.ts";
import type { Chain } from "./chain.ts";
import { byPrice, cheapestSets, match, patches, type Trade } from "./trades.ts";

/** How many sets to list on each side of a border: few at first, and more if no two of those meet. */
const SET_COUNTS = [300, 3000];
const LARGEST_PATCH = 3;
/** What comes in may touch what goes out, so this many trades are made for real and compared. */
const MOST_TRIED = 60;
const MOST_COMPARED = 8;
/** A trade moves a few nodes, so a larger gap is first narrowed by single moves. They also suffice for a wider window. */
const NODES_IN_REACH = 2;
/** Listing a patch or a set takes about as long as this many proposals. */
const STEPS_A_LISTING = 5;

/**
 * Exact balancing. One district after another trades a few border nodes with those that are not yet settled, so that
 * it lands in the band's window. Gives the steps that it took.
 */
export function balance(chain: Chain, random: Random): number {
  const { band, layout } = chain;
  const borders = rankBorders(chain, random);
  const unsettled = growingOrder(borders, random);
  let people = unsettled.reduce((sum, district) => sum + layout.population[district], 0);
  let steps = 0;
  for (let district = unsettled.pop(); district && unsettled.length > 0; district = unsettled.pop()) {
    // What is left must still fit into the districts that are not yet settled.
    const low = Math.max(band.low, people - unsettled.length * band.high);
    const high = Math.min(band.high, people - unsettled.length * band.low);
    const beside = borders.filter((ends) => ends.includes(district)).flat();
    const partners = beside.filter((other) => unsettled.includes(other));
    if (low <= high) steps += settle(chain, district, partners, low, high);
    people -= layout.population[district];
  }
  return steps;
}

/** Pairs of districts that touch: first those with many nodes to trade, and that split no more groups by it. */
function rankBorders(chain: Chain, random: Random): number[][] {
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
  return [...choice]
    .map(([pair, nodes]) => ({ ends: [Math.floor(pair / stride), pair % stride], worth: nodes * (1 + random.next()) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ ends }) => ends);
}

/** Each district touches one before it, so that when they are settled from the last, the rest stay connected. */
function growingOrder(borders: number[][], random: Random): number[] {
  const order = new Set(borders.slice(0, 1).map((ends) => random.pick(ends)));
  for (;;) {
    const border = borders.find(([one, other]) => order.has(one) !== order.has(other));
    if (!border) return [...order];
    for (const district of border) order.add(district);
  }
}

function settle(chain: Chain, district: number, partners: number[], low: number, high: number): number {
  const { population, typicalPeople, nodes } = chain.layout;
  const gap = () => Math.max(low - population[district], 0) + Math.min(high - population[district], 0);
  const commit = (trade: Trade) => chain.settle(make(chain, trade) < Infinity);
  const inward = (size: number) => partners.flatMap((other) => patches(chain, other, district, size)).sort(byPrice);
  const outward = (size: number) => partners.flatMap((other) => patches(chain, district, other, size)).sort(byPrice);
  const inReach = high - low > NODES_IN_REACH * typicalPeople ? 0 : NODES_IN_REACH * typicalPeople;
  let listed = 0;
  for (let moves = nodes[district]; moves > 0 && Math.abs(gap()) > inReach; moves--) {
    const singles = gap() > 0 ? inward(1) : outward(1);
    const helpful = singles.find(({ gain }) => gain < 1.5 * Math.abs(gap()) + high - low);
    listed += singles.length;
    if (!helpful) break;
    commit(helpful);
  }
  if (gap() === 0) return listed * STEPS_A_LISTING;
  const sides = [inward(LARGEST_PATCH), outward(LARGEST_PATCH)];
  for (const count of SET_COUNTS) {
    const [coming, going] = sides.map((side) => cheapestSets(chain, side, count));
    const trades = match(coming, going, low - population[district], high - population[district]);
    listed += sides[0].length + sides[1].length + coming.length + going.length + trades.length;
    const possible: Trade[] = [];
    for (const trade of trades.slice(0, MOST_TRIED)) {
      const price = make(chain, trade);
      chain.settle(false);
      if (price < Infinity && possible.push({ ...trade, price }) === MOST_COMPARED) break;
    }
    if (possible.length > 0 && commit(possible.sort(byPrice)[0])) break;
  }
  return listed * STEPS_A_LISTING;
}

/** Attempts a trade, and gives its true price; Infinity if it would break a district. */
function make(chain: Chain, { moves }: Trade): number {
  let price = 0;
  for (const { node, to } of moves) {
    if (!chain.contiguity.touches(node, to) || !chain.contiguity.mayLeave(node)) return Infinity;
    price += chain.price(node, chain.layout.label[node], to);
    chain.attempt(node, to);
  }
  return price;
}
