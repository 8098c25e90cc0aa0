import { InputError } from "@wardroom/schema/messages/input-error";
import type { Score } from "@wardroom/schema/score";
import type { Objective } from "@wardroom/schema/search-names";
import { attributeRange, measureAttribute } from "../measures/district.ts";
import { SQUARE_METRES_PER_KM2, weightedSquaredDistance } from "../measures/shape.ts";
import { findLevel } from "../region/lookup.ts";
import { type Assignment, allUnits, type Level, type Region } from "../region/region.ts";
import { crossedPairs } from "../rules/flaws.ts";
import { compileRules, type RuleBook } from "../rules/rule-book.ts";
import { movedPeople } from "./numbering.ts";
import type { Problem } from "./search.ts";
import { contractLevel, type GroupedRegion } from "./whole-groups.ts";

/**
 * A problem's objective, resolved. Its loss is what every method lowers:
 * Σ weight × measure over the terms (1 − measure for compactness), plus the costs of soft rules.
 */
export interface Goal {
  problem: Problem;
  book: RuleBook;
  /** Each weight is already divided by the measure's usual size on this problem, so that a mix is fair. */
  terms: { objective: Objective; weight: number }[];
  /** The loss for each crossed pair, in the order of `book.barriers`; 0 for a hard barrier. */
  crossingCosts: number[];
  /** The loss for each unit of range in each district, in the order of `book.ranges`. */
  rangeCosts: number[];
  /** Set when there is one objective and no soft rule: results are then reported in that measure, not as a loss. */
  single: Objective | null;
  /** The level that `splits` counts. */
  level: Level | null;
  /** Set under `keepWhole`. */
  grouped: GroupedRegion | null;
}

export const higherIsBetter = (objective: Objective | null): boolean =>
  objective === "schwartzberg" || objective === "polsby-popper";

/** Throws an InputError where the region or the problem lacks what an objective needs. */
export function compileGoal(problem: Problem): Goal {
  const { region } = problem;
  const book = compileRules(region, problem.rules);
  const level = problem.level ? findLevel(region, problem.level) : (region.levels[0] ?? null);
  const weights = Object.entries(problem.objective) as [Objective, number][];
  for (const [objective] of weights) requireMeasurable(objective, problem, level);
  const crossingCosts = book.barriers.map(({ cost, crossings }) => (cost ?? 0) / Math.max(1, crossings.length));
  const rangeCosts = book.ranges.map(({ attribute, cost }) => {
    const { lowest, highest } = measureAttribute(region, attribute, allUnits(region));
    return cost / (book.districts * ((highest ?? 0) - (lowest ?? 0) || 1));
  });
  const hasSoftRule = [...crossingCosts, ...rangeCosts].some((cost) => cost > 0);
  return {
    problem,
    book,
    terms: weights.map(([objective, weight]) => ({ objective, weight: weight / (usualSize(objective, book) || 1) })),
    crossingCosts,
    rangeCosts,
    single: weights.length === 1 && !hasSoftRule ? weights[0][0] : null,
    level,
    grouped: book.keepWhole && contractLevel(region, book.keepWhole),
  };
}

function requireMeasurable(objective: Objective, { region, from }: Problem, level: Level | null): void {
  const needsPositions = objective === "wsd" || objective === "diameter";
  if ((higherIsBetter(objective) && !region.area.some((area) => area > 0)) || (needsPositions && !region.centroids)) {
    throw new InputError("objective.needsShapes", { objective });
  }
  if (objective === "splits" && !level) throw new InputError("objective.needsLevel");
  if (objective === "moved" && !from) throw new InputError("objective.needsPlan");
}

/** Chosen so that the gap between a good plan and a poor one is a few tenths on each. */
function usualSize(objective: Objective, { region, districts, ideal, graph }: RuleBook): number {
  const everyone = ideal * districts;
  switch (objective) {
    case "schwartzberg":
    case "polsby-popper":
      return 1;
    case "cut-edges":
      return Math.sqrt(graph.neighbors.length * districts);
    case "wsd":
      return weightedSquaredDistance(region, allUnits(region)) / districts;
    case "diameter":
      return 4 * Math.sqrt(meanSquaredRadius(region) / districts);
    case "spread":
      return ideal / 2;
    case "splits":
      return 10 * districts;
    case "moved":
      return everyone;
  }
}

function meanSquaredRadius({ centroids, ids }: Region): number {
  const variance = (axis: Float64Array) => {
    const mean = axis.reduce((sum, value) => sum + value, 0) / ids.length;
    return axis.reduce((sum, value) => sum + (value - mean) ** 2, 0) / ids.length;
  };
  return centroids ? (variance(centroids.x) + variance(centroids.y)) / SQUARE_METRES_PER_KM2 : 0;
}

/** One objective's own figure for a plan. */
export function measureObjective(goal: Goal, objective: Objective, plan: Assignment, score: Score): number {
  const { problem, grouped, level } = goal;
  switch (objective) {
    case "schwartzberg":
      return score.schwartzberg ?? 0;
    case "polsby-popper":
      return score.polsbyPopper ?? 0;
    case "cut-edges":
      return score.cutEdges;
    case "wsd":
      return grouped ? groupedWsd(grouped, plan) : (score.wsd ?? 0);
    case "diameter":
      return score.diameter ?? 0;
    case "spread":
      return score.spread;
    case "splits":
      return level ? score.splits[level.name].pieces : 0;
    case "moved":
      return movedPeople(problem.region, problem.from ?? plan, plan);
  }
}

function groupedWsd({ region, members }: GroupedRegion, plan: Assignment): number {
  const districts: number[][] = [];
  members.forEach(([unit], group) => {
    districts[plan[unit]] ??= [];
    districts[plan[unit]].push(group);
  });
  return districts.slice(1).reduce((sum, groups) => sum + weightedSquaredDistance(region, groups), 0);
}

export function lossOf(goal: Goal, plan: Assignment, score: Score): number {
  const { book } = goal;
  let loss = 0;
  for (const { objective, weight } of goal.terms) {
    const value = measureObjective(goal, objective, plan, score);
    loss += weight * (higherIsBetter(objective) ? 1 - value : value);
  }
  book.barriers.forEach(({ crossings }, barrier) => {
    loss += goal.crossingCosts[barrier] * crossedPairs(crossings, plan).length;
  });
  book.ranges.forEach(({ attribute }, range) => {
    for (const district of score.districts)
      loss += goal.rangeCosts[range] * attributeRange(book.region, attribute, district);
  });
  return loss;
}

/** The figure reported as a plan's objective. */
export function objectiveValue(goal: Goal, plan: Assignment, score: Score): number {
  return goal.single ? measureObjective(goal, goal.single, plan, score) : lossOf(goal, plan, score);
}

export function reachesTarget(goal: Goal, value: number, target: number | undefined): boolean {
  return target !== undefined && (higherIsBetter(goal.single) ? value >= target : value <= target);
}
