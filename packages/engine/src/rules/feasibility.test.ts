import { sayInEnglish } from "@wardroom/schema/messages/say";
import { expect, test } from "vitest";
import { bruteForce, unevenTown } from "../../../../test/support/brute-force.ts";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { buildGraph, edgesOf } from "../region/graph.ts";
import { Random } from "../search/random.ts";
import { explainImpossible } from "./feasibility.ts";
import { compileRules } from "./rule-book.ts";

const explain = ({ region, rules, ...limits }) => explainImpossible(compileRules(region, rules), limits);

// Twelve squares of one person, in three rows that are wards. The river cuts off the first column.
const town = gridRegion(4, 3, {
  barriers: [{ name: "the river", crossings: [0, 4, 8].map((a) => ({ a, b: a + 1, at: [0, a] })) }],
  attributes: [
    { name: "renters", values: new Float64Array(12).fill(1, 0, 3), shareOf: new Float64Array(12).fill(1) },
    { name: "income", values: Float64Array.from({ length: 12 }, (_, unit) => unit * 10), shareOf: null },
  ],
});
const without = (region, parted) => ({
  ...region,
  graph: buildGraph(
    region.ids.length,
    edgesOf(region.graph).filter((edge) => !parted(edge)),
  ),
});
const strip = (...people) => gridRegion(people.length, 1, { population: Float64Array.from(people) });
const halves = drawnPlan("1122 1122 1122");
const pin = (unit, district) => ({ unit, district });
const river = [{ name: "the river" }];

test.each([
  [{ districts: 13, tolerance: 1 }, {}, /12 units or whole groups cannot make 13 districts/],
  [{ districts: 5 }, {}, /12 people do not divide into 5 districts/],
  [{ districts: 5, tolerance: 1, maxSpread: 0 }, {}, /Allow a spread of at least 1/],
  [{ districts: 3 }, { region: strip(1, 7, 1) }, /square u1 has 7 people.*at most 3/],
  [
    { districts: 3, keepWhole: "ward" },
    { region: { ...town, population: town.population.with(0, 4) } },
    /ward W1 has 7/,
  ],
  [{ districts: 3 }, { region: strip(2, 4, 3, 3, 3) }, /square u1 is the only way out.*6 people/],
  [{ barriers: river }, {}, /3 people live on one side of the river, too few for a district/],
  [{ districts: 4, barriers: river, together: [{ name: "Docks", units: ["u0", "u1"] }] }, {}, /"Docks".*both sides/],
  [{ districts: 4, barriers: river, together: [{ units: ["u0", "u2"] }] }, {}, /no district can connect its parts/],
  [{}, { region: without(town, ({ a }) => a === 0) }, /land around unit u0 touches nothing else/],
  [{ districts: 2, tolerance: 0.5 }, { region: without(town, ({ a, b }) => b - a === 4) }, /3 separate areas/],
  [{ districts: 6, maxPieces: { level: "ward", pieces: 5 } }, {}, /at least 6 pieces/],
  [{ keepWhole: "ward", tolerance: 0.5, pins: [pin("u0", 1), pin("u1", 2)] }, {}, /both lie in ward W1/],
  [{ apart: [{ units: ["u0", "u1", "u2"] }] }, {}, /3 places that each need a district/],
  [{ apart: [{ units: ["u0", "u1"] }], pins: [pin("u0", 1), pin("u1", 1)] }, {}, /locked or pinned in District 1/],
  [{ shares: [{ attribute: "renters", over: 0.4, districts: 2 }] }, {}, /could fill only 1/],
  [{ ranges: [{ attribute: "income", most: 30 }] }, {}, /at least 3 districts/],
  [{}, { from: drawnPlan("1111 1111 2222"), locked: [0, 1, 2, 3, 4, 5, 6] }, /7 people are locked or pinned/],
  [{}, { from: drawnPlan("1111 1111 2222"), closed: [1] }, /District 1 may not change, and has 8 people/],
  [{}, { from: drawnPlan("1111 1111 2222"), maxMoved: 1 }, /at least 2 people must move/],
  [{}, { from: drawnPlan("1212 1212 1212"), locked: [0, 1, 5, 9, 2] }, /cannot be joined/],
  [{}, { from: drawnPlan("1221 1221 1221"), closed: [2] }, /enclosed by districts that may not change/],
  [{}, { from: halves.with(0, 0), locked: [0] }, /locked while in no district/],
])("an obstacle is put in words: case %#", (rules, rest, words) => {
  expect(sayInEnglish(explain({ region: town, rules: { districts: 2, tolerance: 0, ...rules }, ...rest }))).toMatch(
    words,
  );
});

function randomProblem(random) {
  const sometimes = (value) => (random.next() < 0.25 ? value : undefined);
  const districts = 2 + random.below(2);
  const ids = (count) =>
    random
      .shuffle([...Array(8).keys()])
      .slice(0, count)
      .map((unit) => `u${unit}`);
  const from = Uint16Array.from({ length: 8 }, (_, unit) => 1 + Math.floor(((unit % 4) * districts) / 4));
  return {
    region: without(unevenTown(4, 2, random.below(1000)), () => random.next() < 0.12),
    objective: { "cut-edges": 1 },
    rules: {
      districts,
      tolerance: random.pick([0.1, 0.25, 0.5]),
      maxSpread: sometimes(random.below(150)),
      keepWhole: sometimes("ward"),
      maxPieces: sometimes({ level: "zone", pieces: random.below(5) }),
      barriers: sometimes([{ name: "creek" }]),
      pins: sometimes(ids(2).map((unit) => pin(unit, 1 + random.below(districts)))),
      apart: sometimes([{ units: ids(2) }]),
      together: sometimes([{ units: ids(2) }]),
      shares: sometimes([{ attribute: "renters", over: 0.55, districts: 1 }]),
      ranges: sometimes([{ attribute: "income", most: 15 + random.below(25) }]),
    },
    from,
    locked: sometimes([random.below(8), random.below(8)]),
    closed: sometimes([1]),
    maxMoved: sometimes(random.below(200)),
  };
}

test("nothing is called impossible that brute force can solve", () => {
  const random = new Random(1);
  const reasons = new Set();
  let unexplained = 0;
  for (let round = 0; round < 1000; round++) {
    const problem = randomProblem(random);
    const reason = explain(problem);
    if (reason) expect(bruteForce(problem).length, `round ${round}: ${sayInEnglish(reason)}`).toBe(0);
    if (reason) reasons.add(reason.key);
    else unexplained++;
  }
  expect(reasons.size).toBeGreaterThan(15);
  expect(unexplained).toBeGreaterThan(100);
});
