import { diameterGauge, lossGauge, weightOf } from "../clusters/district-loss.ts";
import type { Assignment } from "../region/region.ts";
import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import type { FinishedPlan } from "../search/accept.ts";
import { LOSS_SLACK } from "../search/incumbent.ts";
import type { Meter } from "../search/meter.ts";
import type { DistrictList } from "./district-list.ts";
import { Pricer, type Prices } from "./prices.ts";
import { type Standard, sieve } from "./sieve.ts";
import { TallyRules } from "./tally.ts";

/** A sieve's work grows steeply with its districts, so each pass admits only this many times more than the last. */
const PASS_GROWTH = 1.6;
const RING_GROWTH = 1.25;
const FIRST_RING = 1 / 256;
/** A band of populations is wider than the spread that it serves by this fraction, and bands overlap by the rest. */
const BAND_MARGIN = 1 / 5;
const SKETCH_NARROWING = 0.8;

type OnFloor = (loss: number) => void;

/** Searches a list of districts to the end for plans that beat a standard. Every method stops with the meter. */
export class Prover {
  private readonly list: DistrictList;
  private readonly meter: Meter;
  private readonly rules: TallyRules;
  private readonly everyDistrict: Int32Array;
  private readonly peak: Float64Array;
  /** More than any plan can lose. A floor above it shows that the districts priced make no plan. */
  private readonly ceiling: number;
  private readonly pricer: Pricer;
  /** A limit on diameter rules districts out whatever their price, so each pass is then worth pricing anew. */
  private readonly passPricer: Pricer | null;
  /** Set while the whole list is the last that was priced. */
  private wholePrices: Prices | null = null;

  constructor(list: DistrictList, meter: Meter) {
    const { clusters } = list;
    const weight = weightOf(clusters.goal, "diameter");
    this.list = list;
    this.meter = meter;
    this.rules = new TallyRules(list);
    this.everyDistrict = list.all();
    const costs = list.measure(lossGauge(clusters));
    this.peak = weight > 0 ? list.measure(diameterGauge(clusters)).map((km) => km * weight) : costs.map(() => 0);
    const largest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, value), 0);
    this.ceiling = (clusters.goal.book.districts * largest(costs) + largest(this.peak)) * 1.01 + 1e-3;
    this.pricer = new Pricer(list, costs, meter);
    this.passPricer = weight > 0 ? new Pricer(list, costs, meter) : null;
  }

  /** The most spread that the rules allow. */
  get widest(): number {
    const { low, high, goal } = this.list.clusters;
    return Math.min(high - low, goal.book.maxSpread);
  }

  /** No plan's loss, less any term for spread, is lower. */
  async floor(): Promise<number> {
    return this.everyDistrict.length > 0 ? (await this.price(this.everyDistrict)).floor : Infinity;
  }

  /** Searches by ever wider spread. `onRing` is told each spread up to which the search is complete. */
  async searchOutward(standard: Standard, floor: number, onRing?: (spread: number) => void): Promise<void> {
    let least = 0;
    for (let most = this.widest * FIRST_RING; standard.limitAt(least) - LOSS_SLACK > floor; most *= RING_GROWTH) {
      await this.search(standard, least, Math.min(most, this.widest));
      if (this.meter.spent() || most >= this.widest) return;
      least = most;
      onRing?.(least);
    }
  }

  /** Searches the plans whose spread is between two figures. Each such plan lies within one of a few narrow bands. */
  async search(standard: Standard, leastSpread: number, mostSpread: number, onFloor?: OnFloor): Promise<void> {
    const { clusters } = this.list;
    const { ideal, districts } = clusters.goal.book;
    const stray = mostSpread * (1 - 1 / districts) + ROUNDING_SLACK;
    const lowest = Math.max(clusters.low, ideal - stray);
    const highest = Math.min(clusters.high, ideal + stray);
    const margin = mostSpread * BAND_MARGIN + ROUNDING_SLACK;
    for (let low = lowest; low <= ideal + ROUNDING_SLACK && !this.meter.spent(); low += margin) {
      const high = Math.min(highest, low + margin + Math.min(mostSpread, standard.widest?.() ?? Infinity));
      const isOnly = low === lowest && high === highest;
      await this.searchBand(this.band(low, high), standard, leastSpread, isOnly ? onFloor : undefined);
      if (high === highest) return;
    }
  }

  /** Finds the best plan in each of a few ever narrower bands: a rough trade-off curve, soon. */
  async sketch(offer: (plan: Assignment) => FinishedPlan): Promise<void> {
    const { ideal } = this.list.clusters.goal.book;
    for (let width = this.widest * SKETCH_NARROWING; width >= 1 && !this.meter.spent(); width *= SKETCH_NARROWING) {
      let least = Infinity;
      const standard: Standard = {
        limitAt: () => least,
        offer: (plan) => {
          const { acceptable, loss } = offer(plan);
          if (acceptable) least = Math.min(least, loss);
        },
      };
      await this.searchBand(this.band(ideal - width / 2, ideal + width / 2), standard, 0);
      if (least === Infinity) return;
    }
  }

  private band(low: number, high: number): Int32Array {
    const { population } = this.list;
    return select(this.everyDistrict, (district) => population[district] >= low && population[district] <= high);
  }

  /** Sieves the cheapest districts first, and more only while a better plan could need them. */
  private async searchBand(band: Int32Array, standard: Standard, leastSpread: number, onFloor?: OnFloor) {
    if (band.length === 0) return;
    const { list, rules, meter, peak, passPricer } = this;
    const ofBand = await this.price(band);
    const leastLoss = (district: number) => ofBand.floor + ofBand.reduced[district] + peak[district];
    const ladder = new Float64Array(band).map(leastLoss).sort();
    const toBeat = () => Math.min(this.ceiling, standard.limitAt(leastSpread) - LOSS_SLACK);
    let limit = ladder[0];
    for (let admitted = list.clusters.count; limit < toBeat() && !meter.spent(); admitted *= PASS_GROWTH) {
      onFloor?.(limit);
      const rung = ladder[Math.floor(admitted)] ?? Infinity;
      if (rung <= limit + LOSS_SLACK) continue;
      for (let finished = false; !finished && !meter.spent(); ) {
        limit = Math.min(rung, toBeat());
        const districts = select(band, (district) => leastLoss(district) < limit);
        const prices = (await passPricer?.price(districts)) ?? ofBand;
        const setting = { list, rules, standard, meter, prices, peak, leastSpread };
        finished = sieve(setting, districts, limit, passPricer !== null);
      }
    }
  }

  private async price(districts: Int32Array): Promise<Prices> {
    const whole = districts.length === this.everyDistrict.length;
    const prices = (whole && this.wholePrices) || (await this.pricer.price(districts));
    this.wholePrices = whole ? prices : null;
    return prices;
  }
}

/** Several times quicker than `filter`, which gathers into a plain array first. */
function select(districts: Int32Array, wanted: (district: number) => boolean): Int32Array {
  const chosen = new Int32Array(districts.length);
  let count = 0;
  for (let at = 0; at < districts.length; at++) if (wanted(districts[at])) chosen[count++] = districts[at];
  return chosen.slice(0, count);
}
