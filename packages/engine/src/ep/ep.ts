import { clusterProblem, planOf } from "../clusters/clusters.ts";
import { membersOf } from "../clusters/layout.ts";
import { Incumbent, LOSS_SLACK, noPlan } from "../search/incumbent.ts";
import { Meter } from "../search/meter.ts";
import type { Budget, Control, Outcome, Problem } from "../search/search.ts";
import { Starts } from "../search/starts.ts";
import { restartedPopulations } from "./populations.ts";
import { PUBLISHED_GENERATIONS, publishedPopulation } from "./published.ts";

/** The best plan that the evolutionary programme meets. It ends early after a whole published run without a gain. */
export async function epSearch(
  problem: Problem,
  budget: Budget,
  control: Control,
  { asPublished = false } = {},
): Promise<Outcome> {
  const meter = new Meter(budget, control);
  const clusters = clusterProblem(problem);
  if (clusters.impossible) return noPlan("ep", meter, clusters.impossible);
  const incumbent = new Incumbent(clusters.goal, meter);
  const starts = new Starts(clusters, meter);
  const populations = asPublished
    ? [await publishedPopulation(clusters, meter, starts)]
    : restartedPopulations(clusters, meter, starts);
  let idle = 0;
  for await (const generations of populations) {
    for (const feasible of generations) {
      const before = incumbent.loss;
      for (const { layout, loss } of feasible) {
        if (loss < incumbent.loss - LOSS_SLACK) incumbent.offer(planOf(clusters, membersOf(layout)));
      }
      idle = incumbent.loss < before ? 0 : idle + 1;
    }
    if (idle > PUBLISHED_GENERATIONS) break;
  }
  if (starts.noneExists) incumbent.raiseFloor(Infinity);
  return incumbent.outcome("ep");
}
