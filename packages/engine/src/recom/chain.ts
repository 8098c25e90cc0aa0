import { fingerprintOf, type Layout, type Surveyor } from "../clusters/layout.ts";
import type { Meter } from "../search/meter.ts";
import type { Random } from "../search/random.ts";
import { Recombiner } from "./recombiner.ts";

/** Under tight rules most proposals fail; a walk settles for fewer moves rather than take this much longer. */
const PROPOSALS_PER_MOVE = 10;

/** A random walk over valid plans, by recombination. */
export class Chain {
  layout: Layout;
  /** Proposals that were valid and changed the plan. */
  moves = 0;
  private readonly surveyor: Surveyor;
  private readonly recombiner: Recombiner;

  constructor(surveyor: Surveyor, start: Layout, random: Random) {
    this.surveyor = surveyor;
    this.layout = start;
    this.recombiner = new Recombiner(surveyor, random);
  }

  /** Each proposal is one step of the budget. */
  walk(moves: number, meter: Meter): Layout {
    const until = this.moves + moves;
    for (let left = moves * PROPOSALS_PER_MOVE; left > 0 && this.moves < until && !meter.spent(); left--) {
      meter.steps++;
      const next = this.recombiner.propose(this.layout);
      if (!next || this.surveyor.excess(next) > 0 || fingerprintOf(next) === fingerprintOf(this.layout)) continue;
      this.layout = next;
      this.moves++;
    }
    return this.layout;
  }
}
