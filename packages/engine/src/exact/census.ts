import type { Meter } from "../search/meter.ts";
import type { Random } from "../search/random.ts";
import { Cover } from "./cover.ts";
import type { DistrictList } from "./district-list.ts";
import { type Tally, TallyRules } from "./tally.ts";
import { TooBig } from "./too-big.ts";

/** A number while that is exact. */
type Count = number | bigint;

const MOST_TALLIES = 2 ** 21;

/** Counts the valid plans, and can then produce the plan at any rank among them. */
export class Census {
  private readonly cover: Cover;
  private readonly rules: TallyRules;
  private readonly tallyTags = new Map<string, number>();
  /** Counts too large for the memo, which holds −1 − their position here. */
  private readonly huge: bigint[] = [];

  constructor(list: DistrictList, mostBytes?: number) {
    this.cover = new Cover(list, list.all(), { mostBytes });
    this.rules = new TallyRules(list);
  }

  /** Null if the budget ends first. */
  count(meter: Meter): bigint | null {
    const count = this.countFrom(0, this.rules.start, meter);
    return count === null ? null : BigInt(count);
  }

  /** Some plan, far sooner than a count, and not uniformly drawn. Null if the budget ends first. */
  anyPlan(random: Random, meter: Meter): number[][] | "none" | null {
    const { cover } = this;
    const complete = (depth: number, tally: Tally): boolean | null => {
      if (depth === cover.depth) return true;
      if (cover.recall(depth) === 0 || !cover.divisible(depth)) return false;
      if (meter.tick()) return null;
      for (const district of random.shuffle(cover.choices(depth))) {
        const next = this.step(depth, district, tally);
        const completed = next ? complete(depth + 1, next) : false;
        if (completed !== false) return completed;
      }
      cover.remember(depth, 0);
      return false;
    };
    const completed = complete(0, this.rules.start);
    return completed === null ? null : completed ? cover.districts() : "none";
  }

  /** After `count`: the districts of the plan at a rank from 0 up to the count. */
  planAt(rank: bigint): number[][] {
    const { cover } = this;
    let tally = this.rules.start;
    let ahead = rank;
    for (let depth = 0; depth < cover.depth; depth++) {
      for (const district of cover.choices(depth)) {
        const next = this.step(depth, district, tally);
        const count = next ? BigInt(this.countFrom(depth + 1, next) ?? 0) : 0n;
        if (next && ahead < count) {
          tally = next;
          break;
        }
        ahead -= count;
      }
    }
    return cover.districts();
  }

  private countFrom(depth: number, tally: Tally, meter?: Meter): Count | null {
    const { cover } = this;
    if (depth === cover.depth) return 1;
    const known = cover.recall(depth);
    if (!Number.isNaN(known)) return known < 0 ? this.huge[-1 - known] : known;
    if (!cover.divisible(depth)) return 0;
    if (meter?.tick()) return null;
    let count: Count = 0;
    for (const district of cover.choices(depth)) {
      const next = this.step(depth, district, tally);
      const endings = next ? this.countFrom(depth + 1, next, meter) : 0;
      if (endings === null) return null;
      count = add(count, endings);
    }
    cover.remember(depth, typeof count === "number" ? count : -this.huge.push(count));
    return count;
  }

  private step(depth: number, district: number, tally: Tally): Tally | null {
    const { cover, rules } = this;
    if (!cover.take(depth, district)) return null;
    if (!rules.binding) return tally;
    const next = rules.extend(tally, district, cover.depth - depth - 1, cover.people[depth + 1]);
    if (next) cover.tag(depth + 1, this.tagOf(next));
    return next;
  }

  private tagOf(tally: Tally): number {
    const key = this.rules.keyOf(tally);
    const tag = this.tallyTags.get(key) ?? this.tallyTags.size;
    if (tag === MOST_TALLIES) throw new TooBig("exact.tooManyPlans");
    this.tallyTags.set(key, tag);
    return tag;
  }
}

function add(a: Count, b: Count): Count {
  const exact = typeof a === "number" && typeof b === "number" && a + b <= Number.MAX_SAFE_INTEGER;
  return exact ? a + b : BigInt(a) + BigInt(b);
}
