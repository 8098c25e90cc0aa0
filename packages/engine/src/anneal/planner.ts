import { leastSpread } from "../rules/band-arithmetic.ts";
import { Random } from "../search/random.ts";
import { graft } from "./graft.ts";
import { outranks } from "./keeper.ts";
import type { Run, RunResult } from "./run.ts";
import type { Setting } from "./setting.ts";

type Order = Omit<Run, "finishBy">;

const ELITE = 8;
/** Plans whose districts overlap by this much are one layout, of which only the best is kept. */
const ALIKE = 0.85;
/** The first runs all start anew: this many, or fewer where that would take over a quarter of the budget. */
const OPENING = { fewest: 4, most: 12, share: 0.25 };
/** Rising marks for a draw that chooses the kind of run; above the last, a plan is reheated whole. */
const ODDS = { anew: 0.2, graft: 0.5, redraw: 0.85 };
/** Runs without a gain, for each district, before starting over. */
const PATIENCE = 7;
const MOST_IN_FOCUS = 5;

/**
 * Decides what to run next. One cooling now and then ends in a poor layout, so it keeps the best few layouts, and
 * mixes new ones with reheating those, redrawing a few of their districts and grafting districts from one onto
 * another. When they stop gaining it starts over.
 */
export class Planner {
  private readonly setting: Setting;
  private readonly random: Random;
  private readonly blank: Uint16Array;
  private readonly open: number[];
  /** Best first. */
  private elite: RunResult[] = [];
  private runs = 0;
  private lastGain = 0;

  constructor(setting: Setting, seed: number) {
    const { model, start, closed } = setting;
    this.setting = setting;
    this.random = new Random(seed);
    this.blank = start?.map((district) => (closed[district] ? district : 0)) ?? new Uint16Array(model.size);
    this.open = [...closed.keys()].filter((district) => district > 0 && !closed[district]);
  }

  /** The first run keeps close to the given plan, so that the first thing shown is that plan, improved. */
  first(steps: number): Order {
    const { start } = this.setting;
    const order = this.anew(steps);
    return start && !start.includes(0) ? { ...order, start, heat: 0.3 } : order;
  }

  /** `spent` is the share of the budget that is gone. */
  next(steps: number, spent: number): Order {
    const { random, elite, setting, open, runs } = this;
    const draw = random.next();
    const opening = runs < (spent < OPENING.share ? OPENING.most : OPENING.fewest);
    if (opening || draw < ODDS.anew) return this.anew(steps);
    const parent = elite[Math.floor(random.next() ** 2 * elite.length)];
    const order = { seed: random.below(2 ** 31), aimedSpread: this.aimFrom(parent.spread), focus: null };
    if (draw > ODDS.redraw || open.length < 3) {
      return { ...order, steps, start: parent.label, heat: 0.2 + 0.7 * random.next() };
    }
    if (draw < ODDS.graft && elite.length > 1 && !setting.tethered) {
      const donor = random.pick(elite.filter((other) => other !== parent)).label;
      const start = graft(setting.model, parent.label, donor, this.neighbourhood(donor), open);
      return { ...order, steps: Math.ceil(steps / 2), start, heat: 0.4 + 0.4 * random.next() };
    }
    const focus = this.neighbourhood(parent.label);
    const start = setting.tethered
      ? parent.label
      : parent.label.map((district) => (focus.includes(district) ? 0 : district));
    return { ...order, steps: Math.ceil(steps * Math.max(0.3, focus.length / open.length)), start, heat: 1, focus };
  }

  learn(result: RunResult): void {
    this.runs++;
    if (this.elite.length === 0 || outranks(result, this.elite[0])) this.lastGain = this.runs;
    const alike = this.elite.filter(({ label }) => this.likeness(label, result.label) > ALIKE);
    if (!alike.some((other) => outranks(other, result))) {
      const others = this.elite.filter((other) => !alike.includes(other));
      const place = others.filter((other) => outranks(other, result)).length;
      this.elite = others.toSpliced(place, 0, result).slice(0, ELITE);
    }
    if (this.runs - this.lastGain > PATIENCE * Math.max(10, this.open.length))
      [this.elite, this.runs, this.lastGain] = [[], 0, 0];
  }

  private anew(steps: number): Order {
    const { random, setting } = this;
    const order = { seed: random.below(2 ** 31), steps, focus: null, aimedSpread: this.aimFrom(this.elite[0]?.spread) };
    if (setting.tethered && setting.start) return { ...order, start: setting.start, heat: random.next() };
    return { ...order, start: this.blank, heat: 1 };
  }

  /** Alone, spread is pressed ever lower; in a mix, the best trade may lie on either side. */
  private aimFrom(spread: number | undefined): number {
    const { goal, weights } = this.setting;
    if (weights.spread === 0) return Infinity;
    const least = leastSpread(goal.book);
    if (spread === undefined || this.random.next() < 0.15) return least;
    const most = goal.single ? 1 : 4;
    return Math.max(least, (spread + least) * most * 0.2 ** (this.random.next() * (goal.single ? 1 : 2)));
  }

  /** A few open districts that touch. */
  private neighbourhood(label: Uint16Array): number[] {
    const { random, open, setting } = this;
    const { source, neighbors } = setting.model;
    const size = 2 + random.below(Math.min(MOST_IN_FOCUS, open.length - 1) - 1);
    const focus = [random.pick(open)];
    const borders: number[] = [];
    for (let arc = 0; arc < source.length; arc++) {
      const there = label[neighbors[arc]];
      if (there !== label[source[arc]] && there > 0 && !setting.closed[there]) borders.push(arc);
    }
    while (focus.length < size) {
      const outward = borders.filter(
        (arc) => focus.includes(label[source[arc]]) && !focus.includes(label[neighbors[arc]]),
      );
      if (outward.length === 0) break;
      focus.push(label[neighbors[random.pick(outward)]]);
    }
    return focus;
  }

  /** The mean share of a district's people, in one plan, who stay together in the other. */
  private likeness(one: Uint16Array, other: Uint16Array): number {
    const { model, closed } = this.setting;
    const stride = closed.length;
    const shared = new Float64Array(stride * stride);
    for (let node = 0; node < model.size; node++)
      shared[one[node] * stride + other[node]] += model.population[node] + 1e-6;
    const kept = this.open.map((district) => {
      const parts = shared.subarray(district * stride, (district + 1) * stride);
      return Math.max(...parts) / parts.reduce((sum, people) => sum + people) || 0;
    });
    return kept.reduce((sum, share) => sum + share) / kept.length;
  }
}
