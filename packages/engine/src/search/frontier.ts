import { InputError } from "@wardroom/schema/messages/input-error";
import { anneal } from "../anneal/anneal.ts";
import { type Clusters, clusterProblem } from "../clusters/clusters.ts";
import { weightOf } from "../clusters/district-loss.ts";
import { Lister } from "../exact/lister.ts";
import { limitsWithin, proveBest } from "../exact/optimize.ts";
import { Prover } from "../exact/prover.ts";
import { TooBig } from "../exact/too-big.ts";
import { Curve } from "./frontier-curve.ts";
import { Incumbent, noPlan } from "./incumbent.ts";
import { Meter } from "./meter.ts";
import type { Search } from "./search.ts";

/** Where no proof is in reach: how many caps on spread to anneal under, and by how much each is tighter. */
const ANNEALED_POINTS = 12;
const TIGHTENING = 0.6;
const STEPS_PER_CLUSTER = 5000;
/** Of the time; the rest is kept for annealing, should the proof not finish. */
const SHARE_FOR_PROOF = 0.8;

/**
 * The trade-off between the objective and population spread: plans that no other beats on both, from the best
 * objective to the least spread. `optimal` says that the curve is proved whole.
 */
export const frontier: Search = async (problem, budget, control) => {
  const meter = new Meter({ ...budget, target: undefined }, control);
  const clusters = clusterProblem(problem);
  if (weightOf(clusters.goal, "spread") > 0) throw new InputError("frontier.ofSpread");
  if (clusters.impossible) return noPlan("exact", meter, clusters.impossible);
  const curve = new Curve(clusters.goal, meter);
  const proof = meter.stage(SHARE_FOR_PROOF, budget.steps);
  const best = new Incumbent(clusters.goal, proof);
  const whole = await traceExactly(clusters, curve, best, proof, meter);
  if (!whole) await traceByAnnealing(clusters, curve, meter);
  meter.steps += proof.steps;
  const outcome = { ...best.outcome(best.proved ? "exact" : "anneal"), seconds: meter.seconds, steps: meter.steps };
  const points = curve.points.toReversed();
  if (points.length === 0) return outcome;
  const plans = points.map(({ plan }) => plan);
  return { ...outcome, failure: undefined, plans, objective: points[0].objective, optimal: whole };
};

async function traceExactly(clusters: Clusters, curve: Curve, best: Incumbent, proof: Meter, meter: Meter) {
  try {
    const list = new Lister(clusters, limitsWithin(meter.budget)).list(proof);
    if (!list) return false;
    const prover = new Prover(list, proof);
    await proveBest(list, prover, best, proof);
    if (!best.best) return best.proved;
    curve.offer(best.best.plan);
    await prover.sketch((plan) => curve.offer(plan));
    await prover.searchOutward(curve, best.loss);
    return !proof.spent();
  } catch (error) {
    if (error instanceof TooBig) return false;
    throw error;
  }
}

async function traceByAnnealing({ goal, count }: Clusters, curve: Curve, meter: Meter): Promise<void> {
  const { problem } = goal;
  let maxSpread = problem.rules.maxSpread;
  for (let left = ANNEALED_POINTS; left > 0 && !meter.spent(); left--) {
    const seconds = meter.secondsLeft < Infinity ? meter.secondsLeft / left : undefined;
    const fallback = seconds === undefined ? count * STEPS_PER_CLUSTER : undefined;
    const steps = meter.stepsLeft < Infinity ? Math.ceil(meter.stepsLeft / left) : fallback;
    const capped = { ...problem, rules: { ...problem.rules, maxSpread } };
    const outcome = await anneal(capped, { seed: meter.budget.seed + left, seconds, steps }, meter.inner());
    meter.steps += outcome.steps;
    const reached = outcome.plans[0] && curve.offer(outcome.plans[0]).score.spread;
    if (reached === 0 || outcome.failure?.proved) return;
    if (reached) maxSpread = Math.floor(reached * TIGHTENING);
  }
}
