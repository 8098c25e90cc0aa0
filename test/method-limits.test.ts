import { clusterProblem, planOf } from "@wardroom/engine/clusters/clusters";
import { Hess } from "@wardroom/engine/ip/hess";
import { ipSearch } from "@wardroom/engine/ip/ip";
import { allSeats } from "@wardroom/engine/ip/seats";
import { solveOnce } from "@wardroom/engine/ip/solve";
import { finishPlan } from "@wardroom/engine/search/accept";
import { Meter } from "@wardroom/engine/search/meter";
import { compileGoal } from "@wardroom/engine/search/objectives";
import { runTask } from "@wardroom/engine/search/run-task";
import { describe, expect, test } from "vitest";
import { bruteForce, quiet, unevenTown } from "./support/brute-force.ts";
import { gridRegion } from "./support/grid.ts";

const TASKS = {
  exact: { kind: "optimize", method: "exact" },
  ip: { kind: "optimize", method: "ip" },
  dada: { kind: "optimize", method: "dada" },
  ep: { kind: "optimize", method: "ep" },
  "ep as published": { kind: "optimize", asPublished: true },
  frontier: { kind: "frontier" },
  "an ep pool": { kind: "pool", method: "ep", count: 10 },
  "a recom pool": { kind: "pool", method: "recom", count: 10 },
  "a uniform pool": { kind: "pool", method: "uniform", count: 10 },
};
const problemOf = (region, districts, tolerance) => ({
  region,
  objective: { wsd: 1 },
  rules: { districts, tolerance },
});
const isValid = (problem, plan) => finishPlan(compileGoal(problem), plan).acceptable;

describe.each(Object.entries(TASKS))("%s", (_, task) => {
  const problem = problemOf(unevenTown(3, 3, 7), 3, 0.3);

  test("the same seed and steps give the same plans", async () => {
    const run = () => runTask({ ...task, problem, budget: { seed: 5, steps: 1000 } }, quiet);
    const { plans } = await run();
    expect(plans.length).toBeGreaterThan(0);
    expect((await run()).plans).toEqual(plans);
  });

  test("cancelled from the start, it claims nothing", async () => {
    const outcome = await runTask({ ...task, problem, budget: { seed: 1 } }, { ...quiet, cancelled: () => true });
    expect(outcome.optimal).toBe(false);
    expect(outcome.failure?.proved).not.toBe(true);
  });

  test("where only a search can show that no plan exists, it says that this is proved", async () => {
    const impossible = problemOf(unevenTown(3, 2, 7), 2, 0.005);
    expect(bruteForce(impossible)).toEqual([]);
    const outcome = await runTask({ ...task, problem: impossible, budget: { seed: 1, steps: 1e5 } }, quiet);
    expect(outcome).toMatchObject({ plans: [], failure: { proved: true } });
  });
});

describe.each(["exact", "ip", "dada", "ep"])("%s, cut short", (method) => {
  const problem = problemOf(unevenTown(6, 6, 3), 5, 0.02);

  test("hands in the plan that it last reported, unproved", async () => {
    let last = null;
    const control = { report: ({ best }) => (last = best ?? last), cancelled: () => last !== null };
    const outcome = await runTask({ kind: "optimize", method, problem, budget: { seed: 1, steps: 1e9 } }, control);
    expect(outcome).toMatchObject({ plans: [last], optimal: false });
    expect(isValid(problem, last)).toBe(true);
  });
});

test("a count that runs out of steps gives no figure", async () => {
  const problem = problemOf(gridRegion(6, 6), 6, 0);
  const outcome = await runTask({ kind: "count", problem, budget: { seed: 1, steps: 15_000 } }, quiet);
  expect(outcome.count).toBeUndefined();
  expect(outcome.failure).toMatchObject({ proved: false, reason: { key: "exact.countUnfinished" } });
});

describe("a problem too big for exact search", () => {
  const problem = problemOf(gridRegion(12, 12), 6, 0.05);
  const budget = { seed: 1, steps: 100_000 };

  test.each([TASKS.exact, TASKS["a uniform pool"], { kind: "count" }])("is refused in words by %j", async (task) => {
    await expect(runTask({ ...task, problem, budget }, quiet)).rejects.toThrow(/too big for exact search/);
  });

  test.each([
    [{ kind: "optimize" }, "anneal"],
    [{ kind: "frontier" }, "anneal"],
    [{ kind: "pool", count: 5 }, "recom"],
  ])("is taken by %j with %s", async (task, method) => {
    const outcome = await runTask({ ...task, problem, budget }, quiet);
    expect(outcome).toMatchObject({ method, optimal: false });
    expect(isValid(problem, outcome.plans[0])).toBe(true);
  });
});

describe("where contiguity binds", () => {
  const problem = problemOf(unevenTown(4, 3, 6), 3, 0.06);
  const [best] = bruteForce(problem);

  test("the program alone prefers a plan with a district in pieces", async () => {
    const clusters = clusterProblem(problem);
    const hess = new Hess(clusters, allSeats(clusters));
    const { solution } = await solveOnce(hess, new Meter({ seed: 1 }, quiet), { start: () => null });
    const { objective, score } = finishPlan(clusters.goal, planOf(clusters, [...hess.read(solution).values()]));
    expect(objective).toBeLessThan(best.objective);
    expect(score.districts.map(({ contiguous }) => contiguous)).toContain(false);
  });

  test.each([
    ["Shirabe's flows", 0],
    ["separator cuts", Infinity],
  ])("ip proves the best contiguous plan by %s alone", async (_, roundsOfCuts) => {
    const outcome = await ipSearch(problem, { seed: 1 }, quiet, { cold: true, roundsOfCuts });
    expect(outcome).toMatchObject({ plans: [best.plan], optimal: true });
  });
});
