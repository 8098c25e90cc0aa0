import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import { lowestBit } from "./cluster-sets.ts";
import type { DistrictList } from "./district-list.ts";
import { DistrictTrie } from "./district-trie.ts";
import { Memo } from "./memo.ts";

/** The low bits of a row's last word count districts, of which there are at most 500. */
const DISTRICT_BITS = 9;

/**
 * Builds plans by covering the first uncovered cluster with a listed district, again and again, so that each plan is
 * met once whatever its numbering. Row d of `rows` is what remains after d districts: its clusters, then one word for
 * the districts still to draw and the caller's tag. Many partial plans leave the same remainder, and the memo holds
 * one number for each.
 */
export class Cover {
  readonly memo: Memo;
  readonly trie: DistrictTrie;
  /** The district taken at each depth. */
  readonly taken: number[] = [];
  readonly depth: number;
  /** The people who remain at each depth. */
  readonly people: Float64Array;
  private readonly list: DistrictList;
  private readonly width: number;
  private readonly rows: Int32Array;
  private readonly low: number;
  private readonly high: number;

  constructor(list: DistrictList, districts: Int32Array, options: { costs?: Float64Array; mostBytes?: number }) {
    const { book } = list.clusters.goal;
    this.list = list;
    this.depth = book.districts;
    this.width = list.sets.words + 1;
    this.memo = new Memo(this.width, options.mostBytes);
    this.trie = new DistrictTrie(list, districts, options.costs);
    this.rows = new Int32Array((this.depth + 1) * this.width);
    this.rows.set([...list.sets.everything, this.depth]);
    this.people = new Float64Array(this.depth + 1).fill(book.ideal * this.depth);
    this.low = list.clusters.high;
    this.high = list.clusters.low;
    for (const district of districts) {
      this.low = Math.min(this.low, list.population[district] - ROUNDING_SLACK);
      this.high = Math.max(this.high, list.population[district] + ROUNDING_SLACK);
    }
  }

  choices(depth: number, ceiling = Infinity): number[] {
    const { rows, width } = this;
    let word = 0;
    while (rows[depth * width + word] === 0) word++;
    return this.trie.within(rows, depth * width, word * 32 + lowestBit(rows[depth * width + word]), ceiling);
  }

  /** Fills in the next row. Returns false where its people plainly cannot make the districts still to draw. */
  take(depth: number, district: number): boolean {
    const { rows, width, list } = this;
    const left = this.depth - depth - 1;
    const people = this.people[depth] - list.population[district];
    if (left > 0 && (people < left * this.low || people > left * this.high)) return false;
    const at = depth * width;
    let remaining = 0;
    for (let word = 0; word < width - 1; word++) {
      rows[at + width + word] = rows[at + word] ^ list.bits[district * (width - 1) + word];
      remaining |= rows[at + width + word];
    }
    rows[at + 2 * width - 1] = left;
    this.people[depth + 1] = people;
    this.taken[depth] = district;
    return (remaining === 0) === (left === 0);
  }

  /** Tells apart partial plans that leave the same clusters but differ in what the rules still allow. */
  tag(depth: number, tag: number): void {
    this.rows[(depth + 1) * this.width - 1] |= tag << DISTRICT_BITS;
  }

  divisible(depth: number): boolean {
    return this.list.sets.divisible(this.rows, depth * this.width, this.depth - depth, this.low, this.high);
  }

  /** NaN for a remainder not met before. */
  recall(depth: number): number {
    return this.memo.get(this.rows, depth * this.width);
  }

  remember(depth: number, value: number): void {
    this.memo.set(this.rows, depth * this.width, value);
  }

  /** The finished plan, as lists of clusters. */
  districts(): number[][] {
    return this.taken.map((district) => this.list.members(district));
  }
}
