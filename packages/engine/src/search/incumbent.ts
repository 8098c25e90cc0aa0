import { type Message, message } from "@wardroom/schema/messages/message";
import type { Assignment } from "../region/region.ts";
import { type FinishedPlan, finishPlan } from "./accept.ts";
import type { Meter } from "./meter.ts";
import { type Goal, higherIsBetter, reachesTarget } from "./objectives.ts";
import type { Outcome } from "./search.ts";

/** Losses closer than this are equal; it is far above rounding error and far below one person or one edge. */
export const LOSS_SLACK = 1e-10;

export function noPlan(method: Outcome["method"], meter: Meter, proof?: Message | null): Outcome {
  return {
    method,
    plans: [],
    objective: null,
    bound: null,
    optimal: false,
    failure: { proved: Boolean(proof), reason: proof ?? message("method.noneFound") },
    seconds: meter.seconds,
    steps: meter.steps,
  };
}

/** The best plan that the scorer has passed so far, and how much better a plan could be. */
export class Incumbent {
  best: FinishedPlan | null = null;
  /** No plan that is better than `best` has a lower loss than this. */
  private floor = -Infinity;
  private readonly goal: Goal;
  private readonly meter: Meter;

  constructor(goal: Goal, meter: Meter) {
    this.goal = goal;
    this.meter = meter;
  }

  get loss(): number {
    return this.best?.loss ?? Infinity;
  }

  get proved(): boolean {
    return this.floor >= this.loss - LOSS_SLACK;
  }

  /** Keeps the plan if it is acceptable and the best yet, and stops the meter at the target. */
  offer(plan: Assignment): FinishedPlan {
    const finished = finishPlan(this.goal, plan);
    if (!finished.acceptable || finished.loss >= this.loss) return finished;
    this.best = finished;
    this.meter.report({ best: finished.plan, objective: finished.objective });
    if (reachesTarget(this.goal, finished.objective, this.meter.budget.target)) this.meter.stop();
    return finished;
  }

  /** Infinity says that nothing better exists. */
  raiseFloor(loss: number): void {
    if (!(loss > this.floor)) return;
    this.floor = loss;
    const bound = this.bound();
    if (bound !== null) this.meter.reportSoon({ bound });
  }

  outcome(method: Outcome["method"]): Outcome {
    const { best, meter, proved } = this;
    if (!best) return { ...noPlan(method, meter, proved ? message("method.noneExists") : null), bound: this.bound() };
    const { seconds, steps } = meter;
    return {
      method,
      plans: [best.plan],
      objective: best.objective,
      bound: this.bound(),
      optimal: proved,
      seconds,
      steps,
    };
  }

  private bound(): number | null {
    if (this.proved) return this.best?.objective ?? null;
    if (this.floor === -Infinity) return null;
    const { single, terms } = this.goal;
    const value = Math.max(0, this.floor) / (single ? terms[0].weight : 1);
    return higherIsBetter(single) ? 1 - value : value;
  }
}
