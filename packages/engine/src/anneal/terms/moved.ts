import type { Assignment } from "../../region/region.ts";
import { ROUNDING_SLACK } from "../../rules/rule-book.ts";
import type { Layout } from "../layout.ts";
import { type Holdings, holdings } from "./holdings.ts";
import { Pressure, type Stage, type Term } from "./term.ts";

/** People out of their district in the starting plan, as an objective, a cap, or both. */
export class Moved implements Term {
  readonly costly = false;
  /** People, keyed by their district in the starting plan. */
  private readonly homes: Holdings;
  private readonly weight: number;
  private readonly cap: number;
  private readonly typicalPeople: number;
  private readonly pressure = new Pressure();
  private moved = 0;

  constructor(layout: Layout, from: Assignment, people: Float64Array, weight: number, cap: number) {
    const { model, label } = layout;
    this.homes = holdings(model, from, { amounts: people });
    this.weight = weight;
    this.cap = cap + ROUNDING_SLACK;
    this.typicalPeople = layout.typicalPeople;
    for (let node = 0; node < model.size; node++) this.moved += model.population[node] - this.atHome(node, label[node]);
  }

  tune(stage: Stage): void {
    this.pressure.tune(stage, this.moved > this.cap);
  }

  change(node: number, from: number, to: number): number {
    const more = this.atHome(node, from) - this.atHome(node, to);
    const excess = Math.max(0, this.moved + more - this.cap) - Math.max(0, this.moved - this.cap);
    return this.weight * more + (this.pressure.weight * excess) / this.typicalPeople;
  }

  move(node: number, from: number, to: number): void {
    this.moved += this.atHome(node, from) - this.atHome(node, to);
  }

  loss(): number {
    return this.weight * this.moved;
  }

  breach(): number {
    return Math.max(0, this.moved - this.cap) / this.typicalPeople;
  }

  private atHome(node: number, district: number): number {
    const { offsets, keys, amounts } = this.homes;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++)
      if (keys[entry] === district) return amounts[entry];
    return 0;
  }
}
