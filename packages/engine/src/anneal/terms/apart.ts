import type { RuleBook } from "../../rules/rule-book.ts";
import type { Layout } from "../layout.ts";
import { GroupCounts } from "./group-counts.ts";
import { holdings } from "./holdings.ts";
import { Pressure, type Stage, type Term } from "./term.ts";

const surplus = (count: number) => Math.max(0, count - 1);

/** Two places that fall into one district have no slope to lead them apart again, so it must seldom pay. */
const WORTH_IN_MOVES = 100;

/** Places of which no two may share a district. */
export class Apart implements Term {
  readonly costly = false;
  private readonly lists: GroupCounts;
  private readonly pressure = new Pressure();
  private sharing = 0;

  constructor(layout: Layout, lists: RuleBook["apart"]) {
    const keys = lists.flatMap(({ units }, list) => units.map(() => list));
    this.lists = new GroupCounts(layout, holdings(layout.model, keys, { units: lists.flatMap(({ units }) => units) }));
    this.lists.counts.forEach((count, at) => {
      if (at % this.lists.stride > 0) this.sharing += surplus(count);
    });
  }

  tune(stage: Stage): void {
    this.pressure.tune(stage, this.sharing > 0);
  }

  change(node: number, from: number, to: number): number {
    return WORTH_IN_MOVES * this.pressure.weight * this.sharingChange(node, from, to);
  }

  move(node: number, from: number, to: number): void {
    this.sharing += this.sharingChange(node, from, to);
    this.lists.move(node, from, to);
  }

  loss(): number {
    return 0;
  }

  breach(): number {
    return this.sharing;
  }

  private sharingChange(node: number, from: number, to: number): number {
    const { held, counts, stride } = this.lists;
    let change = 0;
    for (let entry = held.offsets[node]; entry < held.offsets[node + 1]; entry++) {
      const left = counts[held.keys[entry] * stride + from];
      const joined = counts[held.keys[entry] * stride + to];
      if (from > 0) change += surplus(left - held.amounts[entry]) - surplus(left);
      if (to > 0) change += surplus(joined + held.amounts[entry]) - surplus(joined);
    }
    return change;
  }
}
