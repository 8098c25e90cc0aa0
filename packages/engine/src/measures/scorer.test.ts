import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { compileRules } from "../rules/rule-book.ts";
import { Scorer, scorePlan } from "./scorer.ts";

const score = (region, picture, rules = {}) =>
  scorePlan(compileRules(region, { districts: 2, tolerance: 0, ...rules }), drawnPlan(picture));
const kinds = (...given) => score(...given).problems.map(({ kind }) => kind);

it("scores a square, a 2×3 rectangle and a ring as geometry says", () => {
  const [square, rectangle] = score(gridRegion(5, 2), "11222 11222").districts;
  expect(square.schwartzberg).toBeCloseTo(0.886227, 6);
  expect(square.polsbyPopper).toBeCloseTo(Math.PI / 4, 9);
  expect(square.reock).toBeCloseTo(2 / Math.PI, 9);
  expect(rectangle.schwartzberg).toBeCloseTo(0.868322, 6);
  const [ring] = score(gridRegion(3, 3), "111 121 111").districts;
  expect(ring.schwartzberg).toBeCloseTo((2 * Math.sqrt(Math.PI * 8)) / 16, 9);
  expect(ring.convexHull).toBeCloseTo(8 / 9, 9);
});

/** The measures straight from their definitions, on a grid of 1 km squares. */
function byDefinition(width, population, plan) {
  const units = [...plan.keys()];
  const at = (unit) => [unit % width, Math.floor(unit / width)];
  const km = (a, b) => Math.hypot(at(a)[0] - at(b)[0], at(a)[1] - at(b)[1]);
  const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
  const all = [1, 2, 3].map((district) => units.filter((unit) => plan[unit] === district));
  const started = all.filter((members) => members.length > 0);
  const people = all.map((members) => sum(members, (unit) => population[unit]));
  const perimeter = (members) => sum(members, (a) => 4 - members.filter((b) => km(a, b) === 1).length);
  const touched = [...new Set(units.map((unit) => at(unit)[1]))]
    .map((row) => all.filter((members) => members.some((unit) => at(unit)[1] === row)).length)
    .filter((count) => count > 1);
  const isConnected = (members) => {
    const reached = new Set(members.slice(0, 1));
    for (const a of reached) for (const b of members) if (km(a, b) === 1) reached.add(b);
    return reached.size === members.length;
  };
  return {
    spread: Math.max(...people) - Math.min(...people),
    cutEdges: sum(units, (a) => units.filter((b) => km(a, b) === 1 && plan[a] > plan[b] && plan[b] > 0).length),
    schwartzberg: sum(started, (m) => (2 * Math.sqrt(Math.PI * m.length)) / perimeter(m)) / started.length,
    wsd: sum(started, (m) => Math.min(...m.map((centre) => sum(m, (u) => population[u] * km(u, centre) ** 2)))),
    diameter: Math.max(...started.flatMap((m) => m.flatMap((a) => m.map((b) => km(a, b))))),
    splits: { ward: { split: touched.length, pieces: sum(touched, (count) => count) } },
    contiguous: all.map(isConnected),
  };
}

it("follows any moves with the figures that plain recomputation gives", () => {
  const cells = (most) => fc.array(fc.nat(most), { minLength: 20, maxLength: 20 });
  const moves = fc.array(fc.tuple(fc.integer({ min: 1, max: 19 }), fc.nat(3)), { minLength: 5, maxLength: 15 });
  fc.assert(
    fc.property(cells(40), cells(3), moves, (population, start, steps) => {
      const region = gridRegion(5, 4, { population: Float64Array.from(population) });
      const book = compileRules(region, { districts: 3, tolerance: 0.2 });
      const scorer = new Scorer(book, Uint16Array.from(start.with(0, 1)));
      for (const [unit, district] of steps) {
        scorer.move(unit, district);
        const followed = scorer.score();
        expect(followed).toEqual(scorePlan(book, scorer.assignment));
        const { contiguous, splits, ...figures } = byDefinition(5, population, scorer.assignment);
        for (const [name, value] of Object.entries(figures)) expect(followed[name], name).toBeCloseTo(value, 6);
        expect(followed.splits).toEqual(splits);
        expect(followed.districts.map((one) => one.contiguous)).toEqual(contiguous);
      }
    }),
    { seed: 2011, numRuns: 40 },
  );
});

describe("what keeps a plan from being valid", () => {
  const grid = gridRegion(2, 2, {
    attributes: [
      { name: "renters", values: Float64Array.of(1, 1, 0, 0), shareOf: Float64Array.of(1, 1, 1, 1) },
      { name: "income", values: Float64Array.of(10, 12, 50, Number.NaN), shareOf: null },
    ],
    barriers: [{ name: "River", crossings: [{ a: 0, b: 2, at: [0, 1] }] }],
  });

  it.each([
    ["split", { keepWhole: "ward" }],
    ["split", { maxPieces: { level: "ward", pieces: 3 } }],
    ["barrier", { barriers: [{ name: "River" }] }],
    ["pin", { pins: [{ unit: "u1", district: 1 }] }],
    ["apart", { apart: [{ units: ["u0", "u2"] }] }],
    ["together", { together: [{ units: ["u0", "u1"] }] }],
    ["share", { shares: [{ attribute: "renters", over: 0.5, districts: 1 }] }],
    ["range", { ranges: [{ attribute: "income", most: 5 }] }],
  ])("finds the %s flaw under %j", (kind, rules) => {
    expect(kinds(grid, "11 22", rules)).toEqual([]);
    expect(kinds(grid, "12 12", rules)).toEqual([kind]);
  });

  it("lets a plan cross a barrier that is only a cost, or beyond its stretch", () => {
    const stretch = (from, to) => [0, 1].map((end) => [0, end ? to : from]);
    expect(kinds(grid, "12 12", { barriers: [{ name: "River", cost: 1 }] })).toEqual([]);
    expect(kinds(grid, "12 12", { barriers: [{ name: "River", stretch: stretch(2, 3) }] })).toEqual([]);
    expect(kinds(grid, "12 12", { barriers: [{ name: "River", stretch: stretch(0, 3) }] })).toEqual(["barrier"]);
  });

  it("counts a touch at a point only where the rules say so", () => {
    expect(kinds(grid, "12 21")).toEqual(["pieces", "pieces"]);
    expect(kinds(grid, "12 21", { pointContiguity: true })).toEqual([]);
  });

  it("allows a population exactly on the limit", () => {
    expect(kinds(grid, "11 12", { tolerance: 0.5, maxSpread: 2 })).toEqual([]);
    expect(kinds(grid, "11 12", { tolerance: 0.49, maxSpread: 1 })).toEqual(["population", "population", "spread"]);
  });

  it("names an empty unit that is left out, and calls no unstarted district broken", () => {
    const row = gridRegion(3, 1, { population: Float64Array.of(1, 1, 0) });
    expect(score(row, "12.").problems).toMatchObject([{ kind: "unassigned", units: [2] }]);
    expect(kinds(row, "1..")).toEqual(["unassigned", "empty"]);
  });

  it("refuses a rule that names what the region lacks, and says what it has", () => {
    expect(() => score(grid, "11 22", { barriers: [{ name: "Canal" }] })).toThrow('Choose from "River"');
  });
});
