import { expect, test } from "vitest";
import { scorePlan } from "../measures/scorer.ts";
import { compileRules, defaultRules } from "../rules/rule-book.ts";
import { fictionalCity } from "./city.ts";

test("a seed gives one fictional city, with uneven blocks and a valid starting plan", async () => {
  const [{ region }, again] = [await fictionalCity(), await fictionalCity()];
  expect(again.region.population).toEqual(region.population);
  expect(again.region.plans).toEqual(region.plans);
  expect(region.name).toContain("fictional");
  expect(Math.abs(region.ids.length - 1500)).toBeLessThan(150);
  expect(new Set(region.population).size).toBeGreaterThan(100);
  const score = scorePlan(compileRules(region, defaultRules(region)), region.plans[0].assignment);
  expect(score.problems).toEqual([]);
  expect(Object.keys(score.splits)).toEqual(["ward", "neighborhood"]);
  expect(score.crossings["Alder River"]).toBeGreaterThan(0);
});
