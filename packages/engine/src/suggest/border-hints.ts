import type { Score } from "@wardroom/schema/score";
import { Scorer } from "../measures/scorer.ts";
import { schwartzberg } from "../measures/shape.ts";
import { neighborsOf } from "../region/graph.ts";
import type { Assignment } from "../region/region.ts";
import type { RuleBook } from "../rules/rule-book.ts";

export interface BorderHint {
  unit: number;
  from: number;
  to: number;
  people: number;
  /** What the move mainly does: brings populations nearer the target, or rounds the shapes. */
  reason: "balance" | "compact";
  /** The change in the plan's Schwartzberg score; null in a region without shapes. */
  compactness: number | null;
}

interface HintOptions {
  /** Units and districts that may not change. */
  locked?: Iterable<number>;
  closed?: Iterable<number>;
  count?: number;
}

/** How many of the best-looking moves the scorer may turn down, for each hint asked for. */
const CHECKS_A_HINT = 4;
/** Against compactness, each for one district: being beyond the tolerance, and being off the target within it. */
const WEIGHT_OF_EXCESS = 10;
const WEIGHT_OF_DEVIATION = 1;
const LEAST_GAIN = 1e-9;

/**
 * The few best single moves into or out of a district, best first. Each one, made alone, improves balance or shape
 * and breaks no rule that the plan meets.
 */
export function borderHints(
  book: RuleBook,
  plan: Assignment,
  district: number,
  options: HintOptions = {},
): BorderHint[] {
  const { count = 3 } = options;
  const locked = new Set(options.locked);
  const closed = new Set(options.closed);
  if (district < 1 || district > book.districts || closed.has(district)) return [];
  const scorer = new Scorer(book, plan);
  const { assignment } = scorer;
  const ranked = rankMoves(book, assignment, district).filter(
    ({ unit, from, to }) => !locked.has(unit) && !closed.has(from) && !closed.has(to),
  );
  const before = ranked.length > 0 ? scorer.score() : null;
  const hints: BorderHint[] = [];
  for (const { gain: _, ...hint } of ranked.slice(0, count * CHECKS_A_HINT)) {
    if (!before || hints.length === count) break;
    if (hints.some(({ unit }) => unit === hint.unit)) continue;
    scorer.move(hint.unit, hint.to);
    if (breaksNothing(before, scorer.score())) hints.push(hint);
    scorer.move(hint.unit, hint.from);
  }
  return hints;
}

function breaksNothing(before: Score, after: Score): boolean {
  const pieces = ({ districts }: Score) => districts.reduce((sum, own) => sum + Math.abs(own.pieces - 1), 0);
  const wasThere = (flaw: Score["problems"][number]) =>
    before.problems.some(
      ({ kind, district }) => kind === flaw.kind && (kind === "population" || district === flaw.district),
    );
  return pieces(after) <= pieces(before) && after.problems.every(wasThere);
}

function rankMoves(book: RuleBook, plan: Assignment, district: number) {
  const { region, graph, ideal } = book;
  const { people, area, perimeter } = districtTotals(book, plan);
  const shaped = area.some((own) => own > 0);
  const imbalance = (own: number) =>
    (WEIGHT_OF_EXCESS * Math.max(0, own - book.high, book.low - own)) / ideal +
    WEIGHT_OF_DEVIATION * (own / ideal - 1) ** 2;
  const roundness = (land: number, length: number) => (land > 0 && length > 0 ? schwartzberg(land, length) : 0);

  function appraise(unit: number, to: number) {
    const from = plan[unit];
    let [balance, shape] = [0, 0];
    for (const [side, sign] of [
      [from, -1],
      [to, 1],
    ]) {
      if (side === 0) continue;
      let outline = region.outerBorder[unit];
      let pairs = 0;
      for (let arc = graph.offsets[unit]; arc < graph.offsets[unit + 1]; arc++) {
        const inside = plan[graph.neighbors[arc]] === side;
        outline += inside ? -graph.border[arc] : graph.border[arc];
        pairs += +inside;
      }
      balance += imbalance(people[side]) - imbalance(people[side] + sign * region.population[unit]);
      shape += shaped
        ? roundness(area[side] + sign * region.area[unit], perimeter[side] + sign * outline) -
          roundness(area[side], perimeter[side])
        : (sign * pairs) / Math.sqrt(graph.neighbors.length);
    }
    const reason = balance > shape ? ("balance" as const) : ("compact" as const);
    const compactness = shaped ? shape / people.filter((_, own) => own > 0 && area[own] > 0).length : null;
    return { unit, from, to, people: region.population[unit], reason, compactness, gain: (balance || 0) + shape };
  }

  const moves = new Map<number, ReturnType<typeof appraise>>();
  const consider = (unit: number, to: number) => {
    const key = unit * (book.districts + 1) + to;
    if (to > 0 && !moves.has(key)) moves.set(key, appraise(unit, to));
  };
  for (let unit = 0; unit < plan.length; unit++) {
    if (plan[unit] !== district) continue;
    for (const other of neighborsOf(graph, unit)) {
      if (plan[other] === district) continue;
      consider(other, district);
      consider(unit, plan[other]);
    }
  }
  return [...moves.values()].filter(({ gain }) => gain > LEAST_GAIN).sort((a, b) => b.gain - a.gain);
}

function districtTotals({ region, graph, districts }: RuleBook, plan: Assignment) {
  const [people, area, perimeter] = [0, 0, 0].map(() => new Float64Array(districts + 1));
  for (let unit = 0; unit < plan.length; unit++) {
    const district = plan[unit];
    people[district] += region.population[unit];
    area[district] += region.area[unit];
    perimeter[district] += region.outerBorder[unit];
    for (let arc = graph.offsets[unit]; arc < graph.offsets[unit + 1]; arc++) {
      if (plan[graph.neighbors[arc]] !== district) perimeter[district] += graph.border[arc];
    }
  }
  return { people, area, perimeter };
}
