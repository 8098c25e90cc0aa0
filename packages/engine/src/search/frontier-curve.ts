import type { Assignment } from "../region/region.ts";
import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import { type FinishedPlan, finishPlan } from "./accept.ts";
import { LOSS_SLACK } from "./incumbent.ts";
import type { Meter } from "./meter.ts";
import type { Goal } from "./objectives.ts";

/** The plans so far that no other beats on both loss and spread. */
export class Curve {
  /** By rising spread, and so by falling loss. */
  points: FinishedPlan[] = [];
  private readonly goal: Goal;
  private readonly meter: Meter;

  constructor(goal: Goal, meter: Meter) {
    this.goal = goal;
    this.meter = meter;
  }

  /** The least loss with no more than this spread. */
  limitAt(spread: number): number {
    let loss = Infinity;
    for (const point of this.points) {
      if (point.score.spread > spread + ROUNDING_SLACK) break;
      loss = point.loss;
    }
    return loss;
  }

  offer(plan: Assignment): FinishedPlan {
    const point = finishPlan(this.goal, plan);
    const { spread } = point.score;
    if (!point.acceptable || point.loss >= this.limitAt(spread) - LOSS_SLACK) return point;
    const unbeaten = this.points.filter(
      ({ score, loss }) => score.spread < spread - ROUNDING_SLACK || loss < point.loss - LOSS_SLACK,
    );
    this.points = [...unbeaten, point].sort((a, b) => a.score.spread - b.score.spread);
    const isBest = point === this.points.at(-1);
    this.meter.report({ found: this.points.length, ...(isBest && { best: point.plan, objective: point.objective }) });
    return point;
  }
}
