import { makePool } from "@wardroom/engine/pool/make-pool";
import { mostDifferent } from "@wardroom/engine/pool/most-different";
import { expect, test } from "vitest";
import { quiet, unevenTown } from "./support/brute-force.ts";
import { canonicalKey } from "./support/canonical-key.ts";
import { drawnPlan, gridRegion } from "./support/grid.ts";

const problemOf = (region, districts, tolerance) => ({
  region,
  objective: { wsd: 1 },
  rules: { districts, tolerance },
});
const poolOf = (problem, options, seed = 1) => makePool({ problem, budget: { seed, steps: 1e6 }, ...options }, quiet);
const keysOf = ({ plans }) => plans.map((plan) => canonicalKey(plan));

test("a uniform sample favours none of a 3 × 3 grid's ten plans", async () => {
  const problem = problemOf(gridRegion(3, 3), 3, 0);
  const draws = new Map<string, number>();
  for (let seed = 0; seed < 50; seed++) {
    for (const key of keysOf(await poolOf(problem, { method: "uniform", count: 4 }, seed))) {
      draws.set(key, (draws.get(key) ?? 0) + 1);
    }
  }
  const chiSquared = [...draws.values()].reduce((sum, seen) => sum + (seen - 20) ** 2 / 20, 0);
  expect(draws.size).toBe(10);
  // The 99th percentile for nine degrees of freedom.
  expect(chiSquared).toBeLessThan(21.67);
});

test("uniform chunks with one seed make up all the plans, and the last says that there are no more", async () => {
  const problem = problemOf(gridRegion(4, 4), 4, 0);
  const chunks = await Promise.all([0, 50, 100].map((skip) => poolOf(problem, { count: 50, skip })));
  expect(chunks.map(({ plans }) => plans.length)).toEqual([50, 50, 17]);
  expect(new Set(chunks.flatMap(keysOf)).size).toBe(117);
  expect(chunks[2]).toMatchObject({ method: "uniform", count: "117", note: { key: "pool.allThereAre" } });
});

test("recombined chunks with one seed walk apart", async () => {
  const problem = problemOf(gridRegion(8, 8), 4, 0.1);
  const chunks = await Promise.all([0, 20].map((skip) => poolOf(problem, { method: "recom", count: 20, skip })));
  expect(new Set(chunks.flatMap(keysOf)).size).toBe(40);
});

test.each(["ep", "recom"])("%s fills a pool where few large units must balance closely", async (method) => {
  const problem = problemOf(unevenTown(6, 6, 3), 7, 0.03);
  expect(new Set(keysOf(await poolOf(problem, { method, count: 12 }))).size).toBe(12);
});

test.each([false, true])("ep from a user's plan keeps what is locked (as published: %s)", async (asPublished) => {
  const from = drawnPlan("111222 111222 111222 333444 333444 333444");
  const problem = { ...problemOf(gridRegion(6, 6), 4, 0.25), from, locked: [2], closed: [4] };
  const { plans } = await poolOf(problem, { method: "ep", count: 5, asPublished });
  expect(plans).toHaveLength(5);
  for (const plan of plans) {
    expect(plan[2]).toBe(1);
    expect([...plan].map((district) => district === 4)).toEqual([...from].map((district) => district === 4));
  }
  if (!asPublished) expect(plans).not.toContainEqual(from);
});

test("the most different plans are far apart, and never one plan renumbered", () => {
  const [rows, renumbered, nudged, columns] = [
    "1111 1111 2222 2222",
    "2222 2222 1111 1111",
    "1111 1112 1222 2222",
    "1122 1122 1122 1122",
  ].map(drawnPlan);
  const pick = (count) => mostDifferent(gridRegion(4, 4), [rows, renumbered, nudged, columns], count);
  expect(pick(2)).toEqual([rows, columns]);
  expect(pick(4)).toEqual([rows, columns, nudged]);
  expect(mostDifferent(gridRegion(4, 4), [], 3)).toEqual([]);
});
