import type { DistrictScore, Score } from "@wardroom/schema/score";
import type { Assignment, Crossing, Level } from "../region/region.ts";
import { crossedPairs, findFlaws } from "../rules/flaws.ts";
import { adjacentCrossings, type RuleBook } from "../rules/rule-book.ts";
import { type MeasuredDistrict, measureDistrict } from "./district.ts";

/**
 * Scores a plan as it changes, measuring again only the districts that a move touched. They are measured from their
 * members, not by running totals, so a long sitting cannot drift from a fresh score.
 */
export class Scorer {
  readonly assignment: Assignment;
  private readonly book: RuleBook;
  private readonly barriers: [name: string, pairs: Crossing[]][];
  private readonly districts: MeasuredDistrict[] = [];
  private readonly stale = new Set<number>();
  private unassigned: number[] = [];

  constructor(book: RuleBook, assignment?: Assignment) {
    this.book = book;
    this.assignment = new Uint16Array(book.region.ids.length);
    this.barriers = book.region.barriers.map((barrier) => [barrier.name, adjacentCrossings(barrier, book.graph)]);
    for (let district = 0; district <= book.districts; district++) this.stale.add(district);
    if (assignment) this.moveTo(assignment);
  }

  /** A district beyond the rules' count leaves the unit unassigned. */
  move(unit: number, district: number): void {
    const from = this.assignment[unit];
    const to = district <= this.book.districts ? district : 0;
    if (from === to) return;
    this.assignment[unit] = to;
    this.stale.add(from).add(to);
    // Borders with unassigned land are not cut edges, so the neighbours' counts change too.
    if (from !== 0 && to !== 0) return;
    const { offsets, neighbors } = this.book.graph;
    for (let arc = offsets[unit]; arc < offsets[unit + 1]; arc++) this.stale.add(this.assignment[neighbors[arc]]);
  }

  moveTo(assignment: Assignment): void {
    for (let unit = 0; unit < this.assignment.length; unit++) {
      if (assignment[unit] !== this.assignment[unit]) this.move(unit, assignment[unit]);
    }
  }

  score(): Score {
    this.measureStale();
    const { book, districts, assignment, unassigned } = this;
    const { levels, centroids } = book.region;
    const scores = districts.map((district) => district.score);
    const populations = scores.map((district) => district.population);
    const touching = new Map(levels.map((level, position) => [level, districtsTouching(level, position, districts)]));
    const figures = {
      unassigned: unassigned.length,
      spread: Math.max(...populations) - Math.min(...populations),
      maxDeviation: book.ideal > 0 ? Math.max(...scores.map((d) => Math.abs(d.deviation))) / book.ideal : 0,
      schwartzberg: mean(scores, "schwartzberg"),
      polsbyPopper: mean(scores, "polsbyPopper"),
      reock: mean(scores, "reock"),
      convexHull: mean(scores, "convexHull"),
      cutEdges: districts.reduce((sum, district) => sum + district.cutEdges, 0) / 2,
      wsd: centroids && districts.reduce((sum, district) => sum + district.wsd, 0),
      diameter: centroids && Math.max(...districts.map((district) => district.diameter)),
      splits: Object.fromEntries([...touching].map(([level, counts]) => [level.name, countSplits(counts)])),
      crossings: Object.fromEntries(
        this.barriers.map(([name, pairs]) => [name, crossedPairs(pairs, assignment).length]),
      ),
      districts: scores,
    };
    const problems = findFlaws({ book, assignment, unassigned, districts, touching, figures });
    return { valid: problems.length === 0, problems, ...figures };
  }

  private measureStale(): void {
    const { assignment, book, stale } = this;
    const members = Array.from({ length: book.districts + 1 }, (_, d): number[] | null => (stale.has(d) ? [] : null));
    for (let unit = 0; unit < assignment.length; unit++) members[assignment[unit]]?.push(unit);
    members.forEach((units, district) => {
      if (!units) return;
      if (district === 0) this.unassigned = units;
      else this.districts[district - 1] = measureDistrict(book, assignment, district, units);
    });
    stale.clear();
  }
}

export function scorePlan(book: RuleBook, assignment: Assignment): Score {
  return new Scorer(book, assignment).score();
}

function mean(districts: DistrictScore[], measure: "schwartzberg" | "polsbyPopper" | "reock" | "convexHull") {
  const values = districts.map((district) => district[measure]).filter((value) => value !== null);
  return values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : null;
}

function districtsTouching(level: Level, position: number, districts: MeasuredDistrict[]): Uint16Array {
  const counts = new Uint16Array(level.groupNames.length);
  for (const district of districts) for (const group of district.groups[position]) counts[group]++;
  return counts;
}

function countSplits(touching: Uint16Array) {
  const splits = { split: 0, pieces: 0 };
  for (const districts of touching) {
    if (districts < 2) continue;
    splits.split++;
    splits.pieces += districts;
  }
  return splits;
}
