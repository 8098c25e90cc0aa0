import fc from "fast-check";
import { expect, test } from "vitest";
import { frontierOf, rankedBy, roundedFigure, standing } from "./pool-figures.ts";

test("the frontier holds one plan for each pair of figures that no other plan beats", () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 30 }), (plans) => {
    const figures = { spread: plans.map(([gap]) => gap), schwartzberg: plans.map(([, shape]) => shape) };
    const beats = (a: number[], b: number[]) => a[0] <= b[0] && a[1] >= b[1] && `${a}` !== `${b}`;
    const unbeaten = new Set(plans.filter((plan) => !plans.some((other) => beats(other, plan))).map(String));
    const frontier = frontierOf(figures, rankedBy(figures, "spread"), "spread", "schwartzberg");
    expect(frontier.map((number) => `${plans[number - 1]}`).sort()).toEqual([...unbeaten].sort());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a plan taken from the pool is level with its own rounded figure", () => {
  expect(standing([0.1, roundedFigure(1 / 3), 0.5, 0.6], 1 / 3)).toEqual({ below: 0.25, above: 0.5 });
});
