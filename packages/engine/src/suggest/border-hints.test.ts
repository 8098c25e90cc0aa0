import { expect, test } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { scorePlan } from "../measures/scorer.ts";
import { compileRules } from "../rules/rule-book.ts";
import { borderHints } from "./border-hints.ts";

const bookFor = (rules = {}) => compileRules(gridRegion(4, 4), { districts: 2, tolerance: 0.1, ...rules });
const bulging = drawnPlan("1122 1112 1122 1122");

test("the first hint gives up the unit that sticks out, with its true change in compactness", () => {
  const [hint] = borderHints(bookFor(), bulging, 1);
  expect(hint).toMatchObject({ unit: 6, from: 1, to: 2, people: 1, reason: "balance" });
  const compactness = (plan) => scorePlan(bookFor(), plan).schwartzberg;
  expect(hint.compactness).toBeCloseTo(compactness(bulging.with(6, 2)) - compactness(bulging), 12);
});

test("no hint breaks a district, a pin, a lock or a closed district", () => {
  const units = (...request) => borderHints(...request).map(({ unit }) => unit);
  expect(units(bookFor(), bulging, 1, { locked: [6] })).not.toContain(6);
  expect(units(bookFor({ pins: [{ unit: "u6", district: 1 }] }), bulging, 1)).not.toContain(6);
  expect(units(bookFor(), bulging, 1, { closed: [2] })).toEqual([]);
  const bridged = drawnPlan("1111 2221 2221 1111");
  const hinted = units(bookFor(), bridged, 2, { count: 10 });
  expect(hinted.length).toBeGreaterThan(0);
  for (const unit of hinted) expect(scorePlan(bookFor(), bridged.with(unit, 2)).districts[0].pieces).toBe(1);
});

test("an unfinished district is offered unassigned land, and a finished plan nothing", () => {
  expect(borderHints(bookFor(), drawnPlan("11.. 1... .... ...."), 1)[0]).toMatchObject({ unit: 5, from: 0, to: 1 });
  expect(borderHints(bookFor(), drawnPlan("1122 1122 1122 1122"), 1)).toEqual([]);
});
