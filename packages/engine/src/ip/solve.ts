import { planOf } from "../clusters/clusters.ts";
import type { Assignment } from "../region/region.ts";
import type { FinishedPlan } from "../search/accept.ts";
import type { Meter } from "../search/meter.ts";
import { addFlow, addSeparatorCuts, strayParts } from "./contiguity.ts";
import { COST_SCALE, type Hess, sumOf } from "./hess.ts";
import { highsRuntime } from "./program.ts";

/** Cuts are usually quicker, but may need many rounds; after this many, a seat that breaks gets its flow. */
const ROUNDS_OF_CUTS = 6;

interface SolveOptions {
  /** The best plan known, as lists of clusters. */
  start(): number[][] | null;
  /** Stop within this fraction of the bound. */
  gap?: number;
  /** For each run of the solver. */
  nodes?: number;
  onSolution?(solution: Float64Array): void;
  onFloor?(loss: number): void;
}

/** One run of the solver. Each branch-and-bound node is a step of the budget. */
export async function solveOnce(hess: Hess, meter: Meter, options: SolveOptions) {
  const { callbackType, modelStatus, solutionStatus } = (await highsRuntime()).constants;
  const model = await hess.program.load();
  try {
    const nodes = Math.min(meter.stepsLeft, options.nodes ?? Infinity, 2 ** 31 - 1);
    model.options.set({ mip_rel_gap: options.gap ?? 0, mip_max_nodes: Math.ceil(nodes) });
    if (meter.secondsLeft < Infinity) model.options.set("time_limit", meter.secondsLeft);
    const districts = options.start();
    const start = districts && hess.startFrom(districts);
    if (start) model.setSolution(start);
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) options.onSolution?.(data.mip_solution);
      },
      [callbackType.mipInterrupt]: (event) => {
        const floor = event.data.mip_dual_bound ?? -Infinity;
        if (Number.isFinite(floor)) options.onFloor?.(floor / COST_SCALE);
        if (meter.spent()) event.interrupt();
      },
    });
    meter.steps += Math.max(1, Number(model.info.get("mip_node_count")));
    const solved = model.info.get("primal_solution_status") === solutionStatus.feasible;
    const infeasible = status === modelStatus.infeasible;
    const floor = Number(model.info.get("mip_dual_bound")) / COST_SCALE;
    if (Number.isFinite(floor) && !infeasible) options.onFloor?.(floor);
    return {
      solution: solved ? model.getSolution().colValue : null,
      complete: infeasible || status === modelStatus.optimal,
    };
  } finally {
    model.dispose();
  }
}

/**
 * Solves, adds contiguity where a solution breaks it, and solves again. Every contiguous plan on the way is offered.
 * Returns whether the search was complete, so that no better plan fits these seats.
 */
export async function solveContiguous(
  hess: Hess,
  meter: Meter,
  options: SolveOptions & { offer(plan: Assignment): FinishedPlan; roundsOfCuts?: number },
): Promise<boolean> {
  const { roundsOfCuts = ROUNDS_OF_CUTS } = options;
  const flowing = new Set<number>();
  for (let round = 0; !meter.spent(); round++) {
    const strays = new Map<string, { seat: number; part: number[] }>();
    const review = (solution: Float64Array) => {
      const districts = hess.read(solution);
      const found = [...districts].flatMap(([seat, own]) =>
        strayParts(hess, seat, own).map((part) => ({ seat, part })),
      );
      for (const stray of found) strays.set(`${stray.seat} ${stray.part}`, stray);
      return found.length > 0 ? "broken" : options.offer(planOf(hess.clusters, [...districts.values()])).acceptable;
    };
    const { solution, complete } = await solveOnce(hess, meter, { ...options, onSolution: review });
    const verdict = solution && review(solution);
    if (!solution || verdict === true) return complete;
    if (verdict === false) forbid(hess, solution);
    for (const { seat, part } of strays.values()) {
      if (round < roundsOfCuts) addSeparatorCuts(hess, seat, part);
      else if (flowing.size < flowing.add(seat).size) addFlow(hess, seat);
    }
  }
  return false;
}

/** For a solution that meets a rule only within the solver's tolerance. */
function forbid(hess: Hess, solution: Float64Array): void {
  const chosen = [...hess.read(solution)].flatMap(([seat, members]) => members.map((cluster) => hess.x(cluster, seat)));
  hess.program.atMost(sumOf(chosen), chosen.length - 1);
}
