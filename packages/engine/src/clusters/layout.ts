import type { Assignment } from "../region/region.ts";
import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import { Random } from "../search/random.ts";
import { sumOver } from "./cluster-totals.ts";
import { type Clusters, districtsOf } from "./clusters.ts";
import { type DistrictRules, districtRules } from "./district-rules.ts";

export interface District {
  members: number[];
  population: number;
  breaches: number;
  pieces: number;
  shares: number;
  moved: number;
  /** The same for the same members, in any order. */
  fingerprint: number;
}

/** A plan over clusters. It is never changed, so that a plan and its variations can share districts. */
export interface Layout {
  /** District d is at position d − 1. */
  districts: District[];
  /** Each cluster's position in `districts`. */
  positionOf: Uint16Array;
}

/** New members for some districts, by position. */
export type Redrawing = [position: number, members: number[]][];

/** Half of the 52 bits that a number holds exactly. */
const HALF = 2 ** 26;

/** Makes layouts and measures them against the rules, for the methods that walk from plan to plan. */
export class Surveyor {
  readonly clusters: Clusters;
  readonly rules: DistrictRules;
  private readonly marks: Float64Array;

  constructor(clusters: Clusters) {
    this.clusters = clusters;
    this.rules = districtRules(clusters);
    const random = new Random(0);
    this.marks = clusters.population.map(() => random.below(2 ** 32));
  }

  layoutOf(plan: Assignment): Layout {
    const blank = { districts: [], positionOf: new Uint16Array(this.clusters.count) };
    return this.redraw(blank, [...districtsOf(this.clusters, plan).entries()]);
  }

  redraw(layout: Layout, redrawing: Redrawing): Layout {
    const districts = layout.districts.slice();
    const positionOf = layout.positionOf.slice();
    const { rules, clusters } = this;
    for (const [position, members] of redrawing) {
      for (const cluster of members) positionOf[cluster] = position;
      districts[position] = {
        members,
        population: sumOver(clusters.population, members),
        breaches: rules.breaches(members),
        pieces: rules.pieces(members),
        shares: rules.shares(members),
        moved: clusters.goal.problem.maxMoved === undefined ? 0 : rules.moved(members, position + 1),
        fingerprint: sumOver(this.marks, members),
      };
    }
    return { districts, positionOf };
  }

  /** How far a layout of connected districts is from valid, in about districts' worth of people: 0 if it is valid. */
  excess(layout: Layout): number {
    const { book, problem } = this.clusters.goal;
    let people = Math.max(0, spreadOf(layout) - book.maxSpread);
    let faults = 0;
    let pieces = 0;
    let moved = 0;
    for (const district of layout.districts) {
      people += Math.max(0, district.population - book.high, book.low - district.population);
      faults += district.breaches;
      pieces += district.pieces;
      moved += district.moved;
    }
    people += Math.max(0, moved - (problem.maxMoved ?? Infinity) - ROUNDING_SLACK);
    faults += Math.max(0, pieces - (book.maxPieces?.pieces ?? Infinity));
    book.shares.forEach((share, at) => {
      faults += Math.max(0, share.districts - layout.districts.filter(({ shares }) => shares & (1 << at)).length);
    });
    return people / (book.ideal || 1) + faults / 10;
  }
}

export const membersOf = ({ districts }: Layout): number[][] => districts.map(({ members }) => members);

export function spreadOf({ districts }: Layout): number {
  let least = Infinity;
  let most = -Infinity;
  for (const { population } of districts) {
    least = Math.min(least, population);
    most = Math.max(most, population);
  }
  return most - least;
}

/** Equal for layouts that differ only in numbering, and otherwise almost never. */
export function fingerprintOf({ districts }: Layout): number {
  let upper = 0;
  let lower = 0;
  for (const { fingerprint } of districts) {
    upper += scramble(fingerprint | 0);
    lower += scramble(Math.floor(fingerprint / 251) | 0);
  }
  return (upper % HALF) * HALF + (lower % HALF);
}

function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return (twice ^ (twice >>> 16)) >>> 0;
}
