import { sayInEnglish } from "@wardroom/schema/messages/say";
import { describe, expect, test } from "vitest";
import { bruteForce, quiet, unevenTown } from "../../../../test/support/brute-force.ts";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { scorePlan } from "../measures/scorer.ts";
import { compileRules } from "../rules/rule-book.ts";
import { matchNumbers, movedPeople } from "../search/numbering.ts";
import { runTask } from "../search/run-task.ts";

const region = unevenTown(10, 8, 2);
const rules = { districts: 4, tolerance: 0.15 };
const ragged = drawnPlan(`
  1111122222
  1111112222
  1112222222
  1111132242
  3133333444
  3333344444
  3333344444
  3334444444`);
const edited = (changes) => ragged.map((district, unit) => changes[unit] ?? district);
const score = (plan) => scorePlan(compileRules(region, rules), plan);
const moved = (from, plan) => movedPeople(region, from, plan);

function ask(intent, from, { area = undefined, steps = 40_000, ...changes } = {}, control = quiet) {
  const problem = { region, rules, objective: {}, from, ...changes };
  return runTask({ kind: "suggest", intent, area, problem, budget: { seed: 1, steps } }, control);
}

const REQUESTS = {
  repair: { from: edited({ 0: 3, 46: 1 }), holds: (plan, from) => moved(from, plan) < 400 },
  complete: {
    from: ragged.map((district, unit) => (district > 2 && unit !== 70 ? 0 : district)),
    holds: (plan, from) => from.every((district, unit) => district === 0 || plan[unit] === district),
    maxMoved: 5000,
  },
  compact: { holds: (plan) => score(plan).schwartzberg > score(ragged).schwartzberg },
  balance: { holds: (plan) => score(plan).spread < score(ragged).spread },
  mend: { holds: (plan) => score(plan).splits.ward.split < score(ragged).splits.ward.split },
  together: { area: [62, 66], holds: (plan) => plan[62] === plan[66] },
  alternatives: { steps: 1500, holds: (plan) => moved(ragged, plan) > 0 },
  fresh: { steps: 3, holds: (plan) => score(plan).wsd < score(ragged).wsd },
};

describe.each(Object.entries(REQUESTS))("%s", (intent, { from = ragged, holds, maxMoved = 500, ...request }) => {
  const answer = async (limits, control = quiet) => {
    const { plans, failure } = await ask(intent, from, { ...request, ...limits }, control);
    expect(failure).toBeUndefined();
    expect(plans.length).toBeGreaterThan(0);
    for (const plan of plans) expect([score(plan).problems, holds(plan, from)]).toEqual([[], true]);
    return plans;
  };

  test("gives a valid plan that does what was asked, and shows one on the way", async () => {
    const shown = [];
    await answer({}, { ...quiet, report: ({ best }) => best && shown.push(best) });
    expect(shown.length).toBeGreaterThan(0);
  });

  test("leaves locked units and closed districts as they are", async () => {
    const locked = [34, 41, 70];
    for (const plan of await answer({ locked, closed: [2] })) {
      expect(locked.map((unit) => plan[unit])).toEqual(locked.map((unit) => from[unit]));
      expect(plan.map((district) => +(district === 2))).toEqual(from.map((district) => +(district === 2)));
    }
  });

  test("moves no more people than allowed", async () => {
    for (const plan of await answer({ maxMoved })) expect(moved(from, plan)).toBeLessThanOrEqual(maxMoved);
  });
});

test.each(["1111 1122 3333", "1213 1213 2233", "1111 1111 2222"])(
  "repairing %s moves the fewest people",
  async (picture) => {
    const problem = { region: unevenTown(4, 3, 7), rules: { districts: 3, tolerance: 0.1 }, from: drawnPlan(picture) };
    const [fewest] = bruteForce({ ...problem, objective: { moved: 1 } });
    const { plans } = await ask("repair", problem.from, problem);
    expect(movedPeople(problem.region, problem.from, plans[0])).toBe(fewest.objective);
  },
);

test("alternatives to a flawed plan are valid, and half a district apart from it and from each other", async () => {
  const from = REQUESTS.repair.from;
  const { plans } = await ask("alternatives", from, { steps: 4000 });
  expect(plans.map((plan) => score(plan).valid)).toEqual([true, true, true]);
  [from, ...plans].forEach((one, at, all) => {
    for (const other of all.slice(at + 1)) {
      expect(moved(one, matchNumbers(region, other, one))).toBeGreaterThan(compileRules(region, rules).ideal / 2);
    }
  });
});

test("a flaw in a closed district is left, and noted", async () => {
  const from = edited({ 79: 1 });
  const { plans, note } = await ask("compact", from, { closed: [1] });
  expect(score(plans[0]).problems.map(({ kind, district }) => [kind, district])).toEqual([["pieces", 1]]);
  expect(sayInEnglish(note)).toMatch(/still not valid.*District 1/);
});

test("complete fills the map even where what is drawn cannot be valid, and says so", async () => {
  const from = ragged.map((_, unit) => (unit < 50 ? 1 : 0));
  const { plans, note } = await ask("complete", from);
  expect([...plans[0].slice(0, 50)]).toEqual(Array(50).fill(1));
  expect(score(plans[0]).unassigned).toBe(0);
  expect(note.key).toBe("suggest.flawsLeft");
});

describe("with nothing to offer", () => {
  const square = { region: gridRegion(4, 4), rules: { districts: 4, tolerance: 0 } };
  const [quarters, rows] = ["1122 1122 3344 3344", "1111 2222 3333 4444"].map(drawnPlan);

  test.each([
    ["repair", quarters, {}, /already meets every rule/],
    ["complete", quarters, {}, /nothing to fill in/],
    ["balance", quarters, {}, /already as equal/],
    ["mend", rows, {}, /No ward is split/],
    ["together", quarters, { area: [0, 1] }, /already in one district/],
    ["compact", quarters, {}, /No more compact plan/],
    ["compact", rows, { closed: [1, 2, 3, 4] }, /Nothing in this plan may change/],
    ["alternatives", rows, { closed: [1, 2, 3], steps: 500 }, /No clearly different plan/],
    ["fresh", rows, { closed: [1, 2, 3], steps: 3 }, /No more compact plan/],
  ])("%s says so", async (intent, from, request, words) => {
    const { plans, failure } = await ask(intent, from, { ...square, ...request });
    expect([plans, failure.nothingBetter]).toEqual([[], true]);
    expect(sayInEnglish(failure.reason)).toMatch(words);
  });

  test.each(["repair", "alternatives", "fresh"])("%s says why it is impossible", async (intent) => {
    const { failure } = await ask(intent, drawnPlan("1111 1122 3344 3344"), { ...square, maxMoved: 1 });
    expect(failure.proved).toBe(true);
    expect(sayInEnglish(failure.reason)).toMatch(/at least 2 people must move/);
  });

  test("together asks for an area", () => expect(ask("together", ragged)).rejects.toThrow(/area/));
});
