import { planOf } from "../clusters/clusters.ts";
import type { Assignment } from "../region/region.ts";
import { LOSS_SLACK } from "../search/incumbent.ts";
import type { Meter } from "../search/meter.ts";
import { Cover } from "./cover.ts";
import type { DistrictList } from "./district-list.ts";
import type { Prices } from "./prices.ts";
import type { Tally, TallyRules } from "./tally.ts";

/** The plans to beat. */
export interface Standard {
  /** The loss, less any term for spread, that a plan with this spread must be under. It never rises with spread. */
  limitAt(spread: number): number;
  /** No plan with more spread than this can beat it. */
  widest?(): number;
  offer(plan: Assignment): void;
}

interface SieveSetting {
  list: DistrictList;
  rules: TallyRules;
  standard: Standard;
  meter: Meter;
  /** A plan's loss, less any term for spread, is at least its cost by `prices` plus its districts' largest `peak`. */
  prices: Prices;
  peak: Float64Array;
  /** Plans with less spread than this have been seen already. */
  leastSpread: number;
}

/**
 * Branch and bound: offers every plan made of `districts` that could beat the standard with a loss under `limit`.
 * The memo holds, for each remainder, a lower bound on the reduced cost of covering it. With `untilGain` it gives
 * up, and returns false, once a plan lowers the limit.
 */
export function sieve(setting: SieveSetting, districts: Int32Array, limit: number, untilGain: boolean): boolean {
  const { list, rules, standard, meter, peak, leastSpread } = setting;
  const { floor, reduced } = setting.prices;
  const cover = new Cover(list, districts, { costs: reduced });
  const roomAt = (spread: number) =>
    Math.min(limit, standard.limitAt(Math.max(spread, leastSpread)) - LOSS_SLACK) - floor;
  let room = roomAt(0);
  let gaveUp = false;

  /** With a null tally the partial plan is already lost, and the visit only fills in the memo. */
  function visit(depth: number, spent: number, highest: number, tally: Tally | null): number {
    if (depth === cover.depth) {
      if (tally) standard.offer(planOf(list.clusters, cover.districts()));
      gaveUp = untilGain && roomAt(0) < room;
      room = roomAt(0);
      return 0;
    }
    const choices = cover.choices(depth, room - spent).sort((a, b) => reduced[a] - reduced[b]);
    let bound = cover.trie.cheapestSkipped;
    for (const district of choices) {
      const own = reduced[district];
      if (gaveUp || meter.tick()) return 0;
      if (!tally && own >= bound) break;
      if (own + peak[district] >= room || !cover.take(depth, district)) continue;
      const known = depth + 1 === cover.depth ? 0 : cover.recall(depth + 1);
      const fresh = Number.isNaN(known);
      let rest = fresh ? 0 : known;
      if (spent + own + rest < room) {
        if (fresh && !cover.divisible(depth + 1)) continue;
        const top = Math.max(highest, peak[district]);
        const next = tally && rules.extend(tally, district, cover.depth - depth - 1, cover.people[depth + 1]);
        const alive = next !== null && spent + own + rest + top < roomAt(next.most - next.least);
        if (alive || fresh) rest = Math.max(rest, visit(depth + 1, spent + own, top, alive ? next : null));
      }
      bound = Math.min(bound, own + rest);
    }
    cover.remember(depth, bound);
    return bound;
  }

  visit(0, 0, 0, rules.start);
  return !gaveUp;
}
