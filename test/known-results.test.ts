import { countPlans } from "@wardroom/engine/exact/count";
import { exactSearch } from "@wardroom/engine/exact/optimize";
import { loadRegion } from "@wardroom/engine/gis/load-region";
import { describe, expect, test } from "vitest";
import { quiet } from "./support/brute-force.ts";
import { gridRegion } from "./support/grid.ts";
import { lacks, sharedPath } from "./support/needs.ts";
import { philadelphia } from "./support/philadelphia.ts";

const count = async (region, rules) =>
  (await countPlans({ region, rules, objective: { wsd: 1 } }, { seed: 1 }, quiet)).count;

// OEIS A172477.
test.each([
  [3, "10"],
  [4, "117"],
  [5, "4006"],
  [6, "451206"],
])("a square grid of side %i divides into as many equal districts in %s ways", async (side, plans) => {
  expect(await count(gridRegion(side, side), { districts: side, tolerance: 0 })).toBe(plans);
});

test("a count too large for a number is still exact", async () => {
  // Dominoes tile a 2 × n strip in Fibonacci(n + 1) ways.
  expect(await count(gridRegion(100, 2), { districts: 100, tolerance: 0 })).toBe("573147844013817084101");
});

describe.skipIf(lacks("shared"))("published results", () => {
  const graph = async (file, population) =>
    (await loadRegion(sharedPath(`optima/${file}`), { population, districts: 3 })).region;

  test("25 Florida precincts have the plans that redist lists", async () => {
    const region = await graph("fl25.json", "pop");
    const counts = [0.01, 0.05, 0.1, 0.2].map((tolerance) => count(region, { districts: 3, tolerance }));
    expect(await Promise.all(counts)).toEqual(["8", "192", "927", "3617"]);
  });

  test("New Mexico's counties have 365 plans, and the best cuts 17 edges", async () => {
    const region = await graph("NM_county_2010.json", "TOTPOP");
    const rules = { districts: 3, tolerance: 0.005 };
    expect(await count(region, rules)).toBe("365");
    const outcome = await exactSearch({ region, rules, objective: { "cut-edges": 1 } }, { seed: 1 }, quiet);
    expect(outcome).toMatchObject({ objective: 17, optimal: true });
  });

  test("Philadelphia's wards have 82,181 plans within 1%", async () => {
    const { region } = await philadelphia();
    const rules = { districts: 10, tolerance: 0.01, keepWhole: "ward" };
    expect(await count(region, rules)).toBe("82181");
  });
});
