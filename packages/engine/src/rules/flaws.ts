import { type Message, message } from "@wardroom/schema/messages/message";
import type { Flaw, Score } from "@wardroom/schema/score";
import { attributeRange, type MeasuredDistrict } from "../measures/district.ts";
import { type Assignment, type Crossing, type Level, populationOf } from "../region/region.ts";
import type { RuleBook } from "./rule-book.ts";

interface MeasuredPlan {
  book: RuleBook;
  assignment: Assignment;
  unassigned: number[];
  districts: MeasuredDistrict[];
  /** For each level, how many districts each group touches. */
  touching: Map<Level, Uint16Array>;
  figures: Pick<Score, "spread" | "splits">;
}

/** Enough to find the cause on a map, without storing a whole state in every score. */
const MOST_UNITS_SHOWN = 300;

function flaw(kind: Flaw["kind"], words: Message, units: number[] = [], district?: number): Flaw {
  return { kind, message: words, units: units.slice(0, MOST_UNITS_SHOWN), ...(district ? { district } : {}) };
}

export function crossedPairs(pairs: Crossing[], assignment: Assignment): Crossing[] {
  return pairs.filter(({ a, b }) => assignment[a] !== 0 && assignment[a] === assignment[b]);
}

/** The last word on whether a plan meets the rules: it does if this finds nothing. */
export function findFlaws(plan: MeasuredPlan): Flaw[] {
  return [coverage, districtShape, balance, levels, barriers, places, attributes].flatMap((check) => [...check(plan)]);
}

function* coverage({ book, unassigned, districts }: MeasuredPlan) {
  if (unassigned.length > 0) {
    const people = populationOf(book.region, unassigned);
    yield flaw("unassigned", message("flaw.unassigned", { count: unassigned.length, people }), unassigned);
  }
  const empty = districts.filter(({ members }) => members.length === 0).map(({ score }) => score.district);
  if (empty.length > 0) yield flaw("empty", message("flaw.empty", { count: empty.length, districts: empty }));
}

function* districtShape({ districts }: MeasuredPlan) {
  for (const { score, strays } of districts) {
    const { district, pieces } = score;
    if (pieces > 1) yield flaw("pieces", message("flaw.pieces", { district, pieces }), strays, district);
  }
}

function* balance({ book, districts, figures: { spread } }: MeasuredPlan) {
  for (const { score, members } of districts) {
    const { district, population } = score;
    const beyond = Math.max(population - book.high, book.low - population);
    if (members.length === 0 || beyond <= 0) continue;
    const values = { district, people: Math.ceil(beyond), tolerance: book.tolerance };
    yield flaw("population", message(population > book.high ? "flaw.tooMany" : "flaw.tooFew", values), [], district);
  }
  if (spread > book.maxSpread) yield flaw("spread", message("flaw.spread", { spread, most: book.maxSpread }));
}

function* levels({ book: { keepWhole, maxPieces }, touching, figures }: MeasuredPlan) {
  const inSplitGroups = (level: Level) => {
    const counts = touching.get(level) ?? [];
    const units: number[] = [];
    level.groupOf.forEach((group, unit) => {
      if (group >= 0 && counts[group] > 1) units.push(unit);
    });
    return units;
  };
  if (keepWhole) {
    const level = keepWhole.name;
    const count = figures.splits[level].split;
    if (count > 0) yield flaw("split", message("flaw.split", { level, count }), inSplitGroups(keepWhole));
  }
  if (maxPieces) {
    const level = maxPieces.level.name;
    const { pieces } = figures.splits[level];
    if (pieces <= maxPieces.pieces) return;
    const words = message("flaw.tooManyPieces", { level, pieces, most: maxPieces.pieces });
    yield flaw("split", words, inSplitGroups(maxPieces.level));
  }
}

function* barriers({ book, assignment }: MeasuredPlan) {
  for (const { name, cost, crossings } of book.barriers) {
    if (cost !== null) continue;
    const crossed = crossedPairs(crossings, assignment);
    const units = [...new Set(crossed.flatMap(({ a, b }) => [a, b]))];
    if (crossed.length > 0) yield flaw("barrier", message("flaw.barrier", { name, count: crossed.length }), units);
  }
}

function* places({ book, assignment }: MeasuredPlan) {
  for (const { name, unit, district } of book.pins) {
    if (assignment[unit] !== district) yield flaw("pin", message("flaw.pin", { name, district }), [unit], district);
  }
  for (const { name, units } of book.apart) {
    const shared = (unit: number) => units.some((other) => other !== unit && assignment[other] === assignment[unit]);
    const sharing = units.filter((unit) => assignment[unit] !== 0 && shared(unit));
    if (sharing.length > 0) yield flaw("apart", message("flaw.apart", { name, count: sharing.length }), sharing);
  }
  for (const { name, units } of book.together) {
    const count = new Set(units.map((unit) => assignment[unit]).filter((district) => district !== 0)).size;
    if (count > 1) yield flaw("together", message("flaw.together", { name, count }), units);
  }
}

function* attributes({ book: { region, shares, ranges }, districts }: MeasuredPlan) {
  for (const { attribute, over, districts: needed } of shares) {
    const position = region.attributes.indexOf(attribute);
    const count = districts.filter(({ score }) => (score.attributes[position].value ?? 0) > over).length;
    if (count < needed) yield flaw("share", message("flaw.share", { name: attribute.name, over, needed, count }));
  }
  for (const { attribute, most } of ranges) {
    for (const { score } of districts) {
      const { district } = score;
      const range = attributeRange(region, attribute, score);
      if (range <= most) continue;
      yield flaw("range", message("flaw.range", { name: attribute.name, district, range, most }), [], district);
    }
  }
}
