import { type Attribute, unitValue } from "../../region/region.ts";
import type { Layout } from "../layout.ts";
import { Pressure, type Stage, type Term } from "./term.ts";

/** The part of a district's range, at each end, in which a node is charged for holding the range open. */
const RIM = 0.25;

/**
 * The gap between a district's highest and lowest unit. Only two nodes set it, which gives moves no slope, so each
 * stage fixes a window for every district and charges nodes by how far outside it they lie.
 */
export class Range implements Term {
  readonly costly = true;
  private readonly layout: Layout;
  private readonly cost: number;
  private readonly most: number;
  private readonly nodeLow: Float64Array;
  private readonly nodeHigh: Float64Array;
  /** Each district's extremes when last measured, and where its window of width `most` begins. */
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  private readonly windowStart: Float64Array;
  private readonly span: number;
  private readonly pressure = new Pressure();

  constructor(layout: Layout, attribute: Attribute, cost: number, most: number) {
    const { size, nodeOf } = layout.model;
    this.layout = layout;
    this.cost = cost;
    this.most = most;
    this.nodeLow = new Float64Array(size).fill(Infinity);
    this.nodeHigh = new Float64Array(size).fill(-Infinity);
    nodeOf.forEach((node, unit) => {
      const value = unitValue(attribute, unit);
      if (value < this.nodeLow[node]) this.nodeLow[node] = value;
      if (value > this.nodeHigh[node]) this.nodeHigh[node] = value;
    });
    [this.low, this.high, this.windowStart] = [0, 0, 0].map(() => new Float64Array(layout.districts + 1));
    this.span = Math.max(...this.ranges()) || 1;
  }

  tune(stage: Stage): void {
    this.pressure.tune(stage, this.breach() > 0);
    const { low, high } = this.extremes();
    this.low.set(low);
    this.high.set(high);
    if (this.most < Infinity) this.placeWindows();
  }

  change(node: number, from: number, to: number): number {
    return this.nodeLow[node] === Infinity ? 0 : this.charge(node, to) - this.charge(node, from);
  }

  move(): void {}

  loss(): number {
    return this.cost === 0 ? 0 : this.cost * this.ranges().reduce((sum, range) => sum + range);
  }

  breach(): number {
    if (this.most === Infinity) return 0;
    return this.ranges().reduce((sum, range) => sum + (range > this.most ? 1 + (range - this.most) / this.span : 0), 0);
  }

  private charge(node: number, district: number): number {
    const { low, high, most } = this;
    if (district === 0 || !(high[district] >= low[district])) return 0;
    const rim = RIM * (high[district] - low[district]) || RIM * this.span;
    const into = Math.max(0, this.nodeHigh[node] - high[district] + rim, low[district] + rim - this.nodeLow[node]);
    const soft = this.cost * (into < rim ? (into * into * into) / (3 * rim * rim) : into - (2 * rim) / 3);
    if (most === Infinity) return soft;
    const start = this.windowStart[district];
    const outside = Math.max(start - this.nodeLow[node], this.nodeHigh[node] - start - most);
    return outside > 0 ? soft + this.pressure.weight * (2 + (8 * outside) / this.span) : soft;
  }

  /** Centres a window on a district that fits; otherwise puts it where it holds the most nodes. */
  private placeWindows(): void {
    const { nodeLow, nodeHigh, low, high, most } = this;
    const members = Array.from(low, (): number[] => []);
    this.layout.label.forEach((district, node) => {
      if (high[district] - low[district] > most && nodeLow[node] < Infinity) members[district].push(node);
    });
    members.forEach((nodes, district) => {
      this.windowStart[district] = (low[district] + high[district] - most) / 2;
      const lows = Float64Array.from(nodes, (node) => nodeLow[node]).sort();
      const highs = Float64Array.from(nodes, (node) => nodeHigh[node]).sort();
      for (let first = 0, end = 0, best = 0; first < lows.length; first++) {
        while (end < highs.length && highs[end] - lows[first] <= most) end++;
        if (end - first <= best) continue;
        best = end - first;
        this.windowStart[district] = (lows[first] + highs[end - 1] - most) / 2;
      }
    });
  }

  private extremes() {
    const { label, districts } = this.layout;
    const low = new Float64Array(districts + 1).fill(Infinity);
    const high = new Float64Array(districts + 1).fill(-Infinity);
    for (let node = 0; node < label.length; node++) {
      const district = label[node];
      if (this.nodeLow[node] < low[district]) low[district] = this.nodeLow[node];
      if (this.nodeHigh[node] > high[district]) high[district] = this.nodeHigh[node];
    }
    return { low, high };
  }

  private ranges(): Float64Array {
    const { low, high } = this.extremes();
    return high.map((highest, district) => (district > 0 ? Math.max(0, highest - low[district]) : 0));
  }
}
