import { districtRules } from "../clusters/district-rules.ts";
import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import type { DistrictList } from "./district-list.ts";

/** What a partial plan has used of the rules that span districts. */
export interface Tally {
  least: number;
  most: number;
  pieces: number;
  /** At least this many people move. */
  moved: number;
  /** For each share rule, the districts still needed. */
  needs: number[];
}

export class TallyRules {
  readonly start: Tally;
  /** Whether any rule spans districts. */
  readonly binding: boolean;
  private readonly list: DistrictList;
  private readonly capsSpread: boolean;
  private readonly pieces?: Float64Array;
  private readonly shares?: Float64Array;
  private readonly moved?: Float64Array;

  constructor(list: DistrictList) {
    const { book, problem } = list.clusters.goal;
    const rules = districtRules(list.clusters);
    this.list = list;
    this.start = {
      least: book.ideal,
      most: book.ideal,
      pieces: 0,
      moved: 0,
      needs: book.shares.map((s) => s.districts),
    };
    if (book.maxPieces) this.pieces = list.measure(rules.pieces);
    if (book.shares.length > 0) this.shares = list.measure(rules.shares);
    if (problem.maxMoved !== undefined) this.moved = list.measure(rules.moved);
    this.capsSpread = book.maxSpread < book.high - book.low;
    this.binding = this.capsSpread || Boolean(this.pieces ?? this.shares ?? this.moved);
  }

  /** Equal for two tallies that allow the same endings. */
  keyOf({ least, most, pieces, moved, needs }: Tally): string {
    return `${this.capsSpread ? `${least} ${most}` : ""} ${pieces} ${moved} ${needs}`;
  }

  /** Adds a district, after which `left` more must hold `people`. Null once the plan cannot be valid. */
  extend(tally: Tally, district: number, left: number, people: number): Tally | null {
    const { book, problem } = this.list.clusters.goal;
    const own = this.list.population[district];
    // Some district to come is at least as far out as their mean.
    const mean = left > 0 ? people / left : own;
    const least = Math.min(tally.least, own, mean);
    const most = Math.max(tally.most, own, mean);
    if (most - least > book.maxSpread) return null;
    const pieces = tally.pieces + (this.pieces?.[district] ?? 0);
    if (pieces > (book.maxPieces?.pieces ?? Infinity)) return null;
    const moved = tally.moved + (this.moved?.[district] ?? 0);
    if (moved > (problem.maxMoved ?? Infinity) + ROUNDING_SLACK) return null;
    const met = this.shares?.[district] ?? 0;
    const needs = met ? tally.needs.map((need, share) => Math.max(0, need - ((met >> share) & 1))) : tally.needs;
    return needs.some((need) => need > left) ? null : { least, most, pieces, moved, needs };
  }
}
