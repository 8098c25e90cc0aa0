import { Program } from "../ip/program.ts";
import type { Meter } from "../search/meter.ts";
import { lowestBit } from "./cluster-sets.ts";
import type { DistrictList } from "./district-list.ts";

const ADDED_EACH_ROUND = 150;
const MOST_ROUNDS = 200;
/** In units of the dearest district. Any value gives a true bound; a high one gives a good bound. */
const COST_OF_A_GAP = 50;
const WORTH_ADDING = -1e-6;
/** New columns leave the last basis feasible for the primal method. */
const PRIMAL_SIMPLEX = 4;

/** A plan's cost is `floor` plus its districts' `reduced` costs, which are never negative. */
export interface Prices {
  floor: number;
  reduced: Float64Array;
}

/**
 * Puts a price on each cluster by solving the set-partitioning LP over some of the districts. The result is true for
 * any prices, so an inexact or unfinished solve only weakens the floor. Each call overwrites the last one's `reduced`.
 */
export class Pricer {
  private readonly list: DistrictList;
  private readonly costs: Float64Array;
  private readonly meter: Meter;
  private readonly reduced: Float64Array;
  /** One for each cluster and one for a district. The last prices are a good guess at the next. */
  private prices: Float64Array;

  constructor(list: DistrictList, costs: Float64Array, meter: Meter) {
    this.list = list;
    this.costs = costs;
    this.meter = meter;
    this.reduced = new Float64Array(costs.length);
    this.prices = new Float64Array(list.clusters.count + 1);
  }

  async price(districts: Int32Array): Promise<Prices> {
    const { list, costs, reduced, meter } = this;
    const { count, goal } = list.clusters;
    const scale = districts.reduce((dearest, district) => Math.max(dearest, Math.abs(costs[district])), 0) || 1;
    let cheapest = reduceCosts(list, districts, costs, this.prices, reduced);
    const model = await emptyPartition(count, goal.book.districts).load();
    try {
      model.options.set({ presolve: "off", simplex_strategy: PRIMAL_SIMPLEX });
      for (let round = 0; round < MOST_ROUNDS && !meter.spent(); round++) {
        model.addCols(this.columns(bargains(districts, reduced, round === 0 ? Infinity : WORTH_ADDING * scale), scale));
        model.run();
        this.prices = model.getSolution().rowDual.map((price) => price * scale);
        cheapest = reduceCosts(list, districts, costs, this.prices, reduced);
        if (cheapest >= WORTH_ADDING * scale) break;
      }
    } finally {
      model.dispose();
    }
    for (const district of districts) reduced[district] -= cheapest;
    const ofDistricts = goal.book.districts * (this.prices[count] + cheapest);
    return { floor: this.prices.subarray(0, count).reduce((sum, price) => sum + price, ofDistricts), reduced };
  }

  private columns(districts: number[], scale: number) {
    const { count } = this.list.clusters;
    const indices: number[] = [];
    const starts = [0, ...districts.map((district) => indices.push(...this.list.members(district), count))];
    return {
      cost: Float64Array.from(districts, (district) => this.costs[district] / scale),
      lower: new Float64Array(districts.length),
      upper: new Float64Array(districts.length).fill(Infinity),
      matrix: {
        format: "csc" as const,
        numRows: count + 1,
        numCols: districts.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: new Float64Array(indices.length).fill(1),
      },
    };
  }
}

/** A row for each cluster and one for the number of districts, each of which may be missed at a cost. */
function emptyPartition(clusters: number, districts: number): Program {
  const program = new Program();
  for (let row = 0; row <= clusters; row++) {
    const total = row < clusters ? 1 : districts;
    const gaps = [1, -1].map((sign): [number, number] => [program.continuous(Infinity, COST_OF_A_GAP), sign]);
    program.between(total, gaps, total);
  }
  return program;
}

/** Returns the least reduced cost. */
function reduceCosts(
  { bits, sets: { words } }: DistrictList,
  districts: Int32Array,
  costs: Float64Array,
  prices: Float64Array,
  reduced: Float64Array,
): number {
  let cheapest = Infinity;
  for (const district of districts) {
    let cost = costs[district] - prices[prices.length - 1];
    for (let word = 0; word < words; word++) {
      for (let left = bits[district * words + word]; left !== 0; left &= left - 1)
        cost -= prices[word * 32 + lowestBit(left)];
    }
    reduced[district] = cost;
    if (cost < cheapest) cheapest = cost;
  }
  return cheapest;
}

/** The best district from each stretch of the list. Neighbours in it are alike, so this spreads them over the map. */
function bargains(districts: Int32Array, reduced: Float64Array, below: number): number[] {
  const stretch = Math.ceil(districts.length / ADDED_EACH_ROUND);
  const found: number[] = [];
  for (let start = 0; start < districts.length; start += stretch) {
    let best = districts[start];
    for (const district of districts.subarray(start, start + stretch))
      if (reduced[district] < reduced[best]) best = district;
    if (reduced[best] < below) found.push(best);
  }
  return found;
}
