import type { Assignment } from "../region/region.ts";
import type { Meter } from "../search/meter.ts";
import type { Hire } from "./crew.ts";
import { outranks } from "./keeper.ts";
import { labelsDown } from "./model.ts";
import { Planner } from "./planner.ts";
import type { RunResult } from "./run.ts";
import type { Setting } from "./setting.ts";

/** Steps in a run, for each √(nodes × districts), which is how the length of the borders grows. */
const FIRST_EFFORT = 200;
const FULL_EFFORT = 1000;
/** Setting a run up takes a few passes over every node, which should be the smaller part of it. */
const LEAST_STEPS_A_NODE = 40;
/** A few large units have short borders, but need as long to hit a narrow tolerance. */
const LEAST_STEPS = 80_000;
const RUNS_A_BATCH = 4;
/** A repeatable search cannot size its batches by the number of threads, so it uses wider ones when it is long. */
const WIDEST_BATCH = 64;
const FEWEST_BATCHES = 40;
/** A budget too small for full-length runs is still spread over about this many. */
const FEWEST_RUNS = 12;
const RUNS_WITHOUT_BUDGET = 100;

/** Hears of each plan that stands better than all before it; true ends the search. */
type Take = (plan: Assignment, breach: number) => boolean;

/** Anneals in batches of runs until the meter is spent. The first runs are short, so that there is soon a plan to show. */
export async function campaign(setting: Setting, meter: Meter, hire: Hire, onBest: Take): Promise<void> {
  const { model, districts } = setting;
  const repeatable = meter.budget.seconds === undefined;
  const planner = new Planner(setting, meter.budget.seed);
  const border = Math.sqrt(model.size * districts);
  const fullSteps = Math.ceil(Math.max(border * FULL_EFFORT, model.size * LEAST_STEPS_A_NODE, LEAST_STEPS));
  const allSteps = repeatable && meter.stepsLeft === Infinity ? fullSteps * RUNS_WITHOUT_BUDGET : meter.stepsLeft;
  const lastStep = meter.steps + allSteps;
  const finishBy = Date.now() + meter.secondsLeft * 1000;
  const crew = hire(setting, () => meter.spent());
  let best: RunResult | undefined;

  function take(result: RunResult): void {
    if (best && !outranks(result, best)) return;
    best = result;
    if (onBest(labelsDown(model.nodeOf, result.label), result.breach)) meter.stop();
  }
  // Threads finish in any order, so a repeatable search looks at results only once the batch is in.
  const hear = repeatable ? () => {} : take;

  try {
    let steps = Math.ceil(border * FIRST_EFFORT);
    for (let batch = 0; meter.steps < lastStep && !meter.spent(); batch++) {
      const left = lastStep - meter.steps;
      const wide = repeatable ? Math.min(WIDEST_BATCH, allSteps / fullSteps / FEWEST_BATCHES) : 2 * crew.size;
      const count = Math.floor(Math.min(2 ** batch, Math.max(RUNS_A_BATCH, wide), Math.ceil(left / steps)));
      const each = Math.min(steps, Math.ceil(left / count));
      const orders = Array.from({ length: count }, () =>
        batch === 0 ? planner.first(each) : planner.next(each, meter.fraction),
      );
      const began = meter.seconds;
      const results = await crew.work(
        orders.map((order) => ({ ...order, finishBy })),
        hear,
      );
      for (const result of results) {
        planner.learn(result);
        if (repeatable) take(result);
      }
      const done = results.reduce((sum, result) => sum + result.steps, 0);
      meter.steps += done;
      const inTime = repeatable ? Infinity : (done / (meter.seconds - began)) * (meter.seconds + meter.secondsLeft);
      steps = Math.ceil(Math.min(4 * steps, fullSteps, Math.max(steps, Math.min(allSteps, inTime) / FEWEST_RUNS)));
    }
  } finally {
    crew.dismiss();
  }
}
