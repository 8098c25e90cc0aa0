import type { Layout } from "../layout.ts";
import type { Setting } from "../setting.ts";
import { Apart } from "./apart.ts";
import { BarrierCrossings } from "./barrier.ts";
import { Diameter } from "./diameter.ts";
import { GroupCounts } from "./group-counts.ts";
import { holdings } from "./holdings.ts";
import { Inertia } from "./inertia.ts";
import { Moved } from "./moved.ts";
import { Pieces } from "./pieces.ts";
import { Range } from "./range.ts";
import { Share } from "./share.ts";
import type { Term } from "./term.ts";
import { Ties } from "./ties.ts";

export interface Terms {
  all: Term[];
  /** For moves that take a whole piece of a counted group, or a whole tie. */
  levels: GroupCounts[];
  ties: GroupCounts | null;
}

/** Everything in a goal beyond compactness, cut edges and population, which the chain prices itself. */
export function buildTerms(setting: Setting, layout: Layout): Terms {
  const { goal, weights, countedLevels, tieOf, positions } = setting;
  const { book, problem } = goal;
  const { region, maxPieces } = book;
  const count = (groupOf: Int32Array) => new GroupCounts(layout, holdings(layout.model, groupOf));
  const levels = countedLevels.map((level) => count(level.groupOf));
  const ties = tieOf && count(tieOf);
  const all: Term[] = [
    ...countedLevels.map((level, position) => {
      const cap = level === maxPieces?.level ? maxPieces.pieces : Infinity;
      return new Pieces(levels[position], level === goal.level ? weights.splits : 0, cap);
    }),
    ...book.barriers.map(
      ({ crossings, cost }, at) =>
        new BarrierCrossings(layout, crossings, cost === null ? null : goal.crossingCosts[at]),
    ),
    ...book.shares.map((share) => new Share(layout, share)),
    ...book.ranges.map(({ attribute, most }, at) => new Range(layout, attribute, goal.rangeCosts[at], most)),
  ];
  if (ties) all.push(new Ties(ties));
  if (book.apart.length > 0) all.push(new Apart(layout, book.apart));
  if (setting.tethered && problem.from) {
    all.push(new Moved(layout, problem.from, region.population, weights.moved, problem.maxMoved ?? Infinity));
  }
  if (positions && weights.wsd > 0) all.push(new Inertia(layout, positions.wsd, region.population, weights.wsd));
  if (positions && weights.diameter > 0) all.push(new Diameter(layout, region, positions.units, weights.diameter));
  return { all, levels, ties };
}
