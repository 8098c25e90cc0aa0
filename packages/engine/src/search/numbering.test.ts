import { expect, it } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { canonicalPlan, matchNumbers, movedPeople } from "./numbering.ts";

const row = gridRegion(6, 1, { population: Float64Array.of(5, 4, 4, 0, 1, 1) });

it("takes plans that differ only in numbering for one plan", () => {
  expect(canonicalPlan(drawnPlan("331122"))).toEqual(canonicalPlan(drawnPlan("112233")));
  expect(canonicalPlan(drawnPlan("112333"))).not.toEqual(canonicalPlan(drawnPlan("112233")));
});

it("keeps the numbers that overlap most in all, where the largest single overlap would mislead", () => {
  const reference = drawnPlan("121233");
  const matched = matchNumbers(row, drawnPlan("332211"), reference);
  expect(matched).toEqual(drawnPlan("221133"));
  expect(movedPeople(row, reference, matched)).toBe(5);
});

it("gives a pinned unit its number first", () => {
  const plan = drawnPlan("111222");
  expect(matchNumbers(row, plan, plan, [{ unit: 5, district: 1 }])).toEqual(drawnPlan("222111"));
});
