import { InputError } from "@wardroom/schema/messages/input-error";
import { expect, test } from "vitest";
import { quiet, unevenTown } from "../../../../test/support/brute-force.ts";
import { runTask } from "../search/run-task.ts";
import { runSearch } from "./run-search.ts";

const problem = {
  region: unevenTown(20, 16, 5),
  objective: { schwartzberg: 1 },
  rules: { districts: 5, tolerance: 0.01 },
};
const taskWith = (budget, changes = {}) => ({ kind: "optimize", problem: { ...problem, ...changes }, budget });

test("a seed and steps give the same plan on any number of threads", async () => {
  // Long enough for the other threads to start and take some of the runs.
  const budget = { seed: 4, steps: 3e6 };
  const { plans, steps } = await runTask(taskWith(budget), quiet);
  expect(plans).toHaveLength(1);
  expect(await runSearch(taskWith({ ...budget, threads: 3 }))).toMatchObject({ plans, steps });
});

test("an abort ends a long search with a plan at least as good as the one shown", async () => {
  const stop = new AbortController();
  let shown: number | undefined;
  const onProgress = ({ best, objective }) => {
    if (!best) return;
    shown = objective;
    stop.abort();
  };
  const outcome = await runSearch(taskWith({ seed: 1, seconds: 3600, threads: 2 }), {
    signal: stop.signal,
    onProgress,
  });
  expect(outcome.plans).toHaveLength(1);
  expect(outcome.objective).toBeGreaterThanOrEqual(shown);
});

test("a search that finds nothing ends at its deadline", async () => {
  const rules = { districts: 5, tolerance: 0.05, apart: [{ units: ["u0", "u1", "u20"] }] };
  const outcome = await runSearch({ ...taskWith({ seed: 1, seconds: 0.2, threads: 1 }, { rules }), method: "anneal" });
  expect(outcome).toMatchObject({ plans: [], failure: { proved: false } });
});

test("bad input crosses the thread as an InputError", async () => {
  const search = runSearch(taskWith({ seed: 1 }, { objective: { moved: 1 } }));
  await expect(search).rejects.toBeInstanceOf(InputError);
  await expect(search).rejects.toMatchObject({ reason: { key: "objective.needsPlan" } });
});
