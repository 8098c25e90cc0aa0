import { describe, expect, test } from "vitest";
import { quiet, unevenTown } from "../../../../test/support/brute-force.ts";
import { gridRegion } from "../../../../test/support/grid.ts";
import { finishPlan } from "../search/accept.ts";
import { compileGoal } from "../search/objectives.ts";
import { anneal } from "./anneal.ts";

// Small cases are checked against brute force in test/methods.test.ts. This town is large enough to be coarsened.
const region = unevenTown(20, 16, 5);
const problemWith = ({ rules = {}, ...rest } = {}) => ({
  region,
  objective: { schwartzberg: 1 },
  rules: { districts: 5, tolerance: 0.05, ...rules },
  ...rest,
});
const budget = { seed: 1, steps: 120_000 };
const judge = (problem, plan) => finishPlan(compileGoal(problem), plan, { renumber: false });
const stripes = Uint16Array.from(region.ids, (_, unit) => 1 + ((unit % 20) >> 2));
const unruled = await anneal(problemWith(), budget, quiet);

describe("the plan meets a rule that an unruled plan breaks", () => {
  test.each(
    Object.entries({
      "a tolerance narrower than any unit": { rules: { tolerance: 0.001 } },
      "a spread of one person": { rules: { maxSpread: 1 } },
      "whole wards": { rules: { keepWhole: "ward" } },
      "a cap on pieces": { rules: { maxPieces: { level: "zone", pieces: 12 } } },
      "a hard barrier": { rules: { barriers: [{ name: "creek" }] } },
      "pins far apart": { rules: { pins: ["u21", "u298"].map((unit) => ({ unit, district: 2 })) } },
      "neighbours kept apart": { rules: { apart: [{ units: ["u42", "u43", "u63", "u84"] }] } },
      "far units kept together": { rules: { together: [{ units: ["u22", "u290"] }] } },
      "a share": { rules: { shares: [{ attribute: "renters", over: 0.56, districts: 2 }] } },
      "a cap on a range": { rules: { ranges: [{ attribute: "income", most: 70 }] } },
      "locked units": { from: stripes, locked: [0, 300, 19, 319] },
      "a closed district": { from: stripes, closed: [3], rules: { tolerance: 0.1 } },
      "a cap on people moved": { from: stripes, maxMoved: 2000 },
    }),
  )("%s", async (_, changes) => {
    const problem = problemWith(changes);
    expect(finishPlan(compileGoal(problem), unruled.plans[0]).acceptable).toBe(false);
    const { plans, objective } = await anneal(problem, budget, quiet);
    expect(judge(problem, plans[0])).toMatchObject({ acceptable: true, objective });
  });
});

test("a square divides into its four quarters", async () => {
  const problem = { region: gridRegion(16, 16), objective: { "cut-edges": 1 }, rules: { districts: 4, tolerance: 0 } };
  expect((await anneal(problem, { seed: 1, steps: 2e6, target: 32 }, quiet)).objective).toBe(32);
});

test("a weight moves the plan toward its measure", async () => {
  const scoreAt = async (splits) => {
    const problem = problemWith({ objective: { schwartzberg: 1, splits }, level: "zone" });
    return judge(problem, (await anneal(problem, budget, quiet)).plans[0]).score;
  };
  const [light, heavy] = [await scoreAt(0.01), await scoreAt(10)];
  expect(heavy.splits.zone.pieces).toBeLessThan(light.splits.zone.pieces);
  expect(light.schwartzberg).toBeGreaterThan(heavy.schwartzberg);
});

test("the least spread that whole people allow is reached, and called optimal", async () => {
  const outcome = await anneal(problemWith({ objective: { spread: 1 } }), { seed: 1, steps: 1e9 }, quiet);
  expect(outcome.objective).toBeLessThanOrEqual(1);
  expect(outcome).toMatchObject({ optimal: true, bound: outcome.objective });
  expect(unruled).toMatchObject({ optimal: false, bound: null });
});

test("a seed and steps give one plan, and another seed another", async () => {
  expect((await anneal(problemWith(), budget, quiet)).plans).toEqual(unruled.plans);
  expect((await anneal(problemWith(), { ...budget, seed: 2 }, quiet)).plans).not.toEqual(unruled.plans);
});

test("a cancel ends it with the last plan reported, and each one reported is valid and better", async () => {
  const seen = [];
  const control = { report: (progress) => progress.best && seen.push(progress), cancelled: () => seen.length >= 2 };
  const outcome = await anneal(problemWith(), { seed: 1, seconds: 3600 }, control);
  expect(outcome.plans).toEqual([seen.at(-1).best]);
  expect(seen[1].objective).toBeGreaterThan(seen[0].objective);
  for (const { best } of seen) expect(judge(problemWith(), best).acceptable).toBe(true);
});

test("it never returns worse than a valid plan that it starts from", async () => {
  const outcome = await anneal(problemWith({ from: unruled.plans[0] }), { seed: 3, steps: 10 }, quiet);
  expect(outcome.objective).toBeGreaterThanOrEqual(unruled.objective);
});

test("when the budget ends without a plan it names the rule that the nearest one breaks, and claims no proof", async () => {
  // The corner has no way out but through the other two.
  const problem = problemWith({ rules: { apart: [{ units: ["u0", "u1", "u20"] }] } });
  const { plans, failure } = await anneal(problem, { seed: 1, steps: 5000 }, quiet);
  expect(plans).toEqual([]);
  expect(failure).toMatchObject({ proved: false, reason: { key: "search.cameClose" } });
  expect(failure.reason.values.flaw.key).toMatch(/flaw\.(tooMany|tooFew|apart)/);
});

test.each([
  ["one district", gridRegion(3, 3), 1],
  ["a district for each unit", gridRegion(3, 2), 6],
  ["no people", gridRegion(4, 4, { population: new Float64Array(16) }), 3],
  ["fractions of people", gridRegion(4, 4, { population: new Float64Array(16).fill(0.1) }), 4],
])("it copes with %s", async (_, land, districts) => {
  const problem = { region: land, objective: { schwartzberg: 1 }, rules: { districts, tolerance: 0 } };
  expect(judge(problem, (await anneal(problem, { seed: 1, steps: 5000 }, quiet)).plans[0]).acceptable).toBe(true);
});
