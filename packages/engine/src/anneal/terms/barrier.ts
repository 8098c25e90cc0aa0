import type { Crossing } from "../../region/region.ts";
import type { Layout } from "../layout.ts";
import { type Holdings, holdings } from "./holdings.ts";
import { Pressure, type Stage, type Term } from "./term.ts";

/** Parting a pair adds a length of border, which is about a move's worth; the penalty has to beat that. */
const WORTH_IN_MOVES = 3;

/** Pairs across a barrier that share a district: each at a cost, or with a null cost not allowed. */
export class BarrierCrossings implements Term {
  readonly costly = false;
  private readonly label: Uint16Array;
  /** Keyed by the node on the other side. */
  private readonly across: Holdings;
  private readonly cost: number | null;
  private readonly pressure = new Pressure();
  private price: number;
  private crossed = 0;

  constructor({ model, label }: Layout, crossings: Crossing[], cost: number | null) {
    const { nodeOf } = model;
    const between = crossings.filter(({ a, b }) => nodeOf[a] !== nodeOf[b]);
    const otherSides = between.flatMap(({ a, b }) => [nodeOf[b], nodeOf[a]]);
    this.label = label;
    this.across = holdings(model, otherSides, { units: between.flatMap(({ a, b }) => [a, b]) });
    this.cost = cost;
    this.price = cost ?? 0;
    for (const { a, b } of crossings) if (label[nodeOf[a]] > 0 && label[nodeOf[a]] === label[nodeOf[b]]) this.crossed++;
  }

  tune(stage: Stage): void {
    this.pressure.tune(stage, this.crossed > 0);
    this.price = this.cost ?? WORTH_IN_MOVES * this.pressure.weight;
  }

  change(node: number, from: number, to: number): number {
    return this.price * this.crossedChange(node, from, to);
  }

  move(node: number, from: number, to: number): void {
    this.crossed += this.crossedChange(node, from, to);
  }

  loss(): number {
    return (this.cost ?? 0) * this.crossed;
  }

  breach(): number {
    return this.cost === null ? this.crossed : 0;
  }

  private crossedChange(node: number, from: number, to: number): number {
    const { offsets, keys, amounts } = this.across;
    let change = 0;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      const there = this.label[keys[entry]];
      if (there > 0 && there === to) change += amounts[entry];
      else if (there > 0 && there === from) change -= amounts[entry];
    }
    return change;
  }
}
