import { anneal } from "@wardroom/engine/anneal/anneal";
import { epSearch } from "@wardroom/engine/ep/ep";
import { countPlans } from "@wardroom/engine/exact/count";
import { exactSearch } from "@wardroom/engine/exact/optimize";
import { dadaSearch } from "@wardroom/engine/ip/dada";
import { ipSearch } from "@wardroom/engine/ip/ip";
import { makePool } from "@wardroom/engine/pool/make-pool";
import { finishPlan } from "@wardroom/engine/search/accept";
import { frontier } from "@wardroom/engine/search/frontier";
import { compileGoal, higherIsBetter } from "@wardroom/engine/search/objectives";
import { InputError } from "@wardroom/schema/messages/input-error";
import { OBJECTIVES } from "@wardroom/schema/search-names";
import { describe, expect, test } from "vitest";
import { bruteForce, quiet, unevenTown } from "./support/brute-force.ts";
import { canonicalKey } from "./support/canonical-key.ts";
import { drawnPlan } from "./support/grid.ts";

const region = unevenTown(4, 3, 7);
const from = drawnPlan("1111 2222 3333");
const problemWith = ({ rules = {}, ...rest }) => ({
  region,
  objective: { wsd: 1 },
  rules: { districts: 3, tolerance: 0.25, ...rules },
  ...rest,
});

const RULE_CASES = {
  "a tight tolerance": { rules: { tolerance: 0.06 } },
  "two districts": { rules: { districts: 2, tolerance: 0.1 } },
  "five districts": { rules: { districts: 5, tolerance: 0.3 } },
  "a cap on spread": { rules: { maxSpread: 45 } },
  "whole wards": { rules: { keepWhole: "ward" } },
  "a cap on pieces": { rules: { maxPieces: { level: "zone", pieces: 4 } } },
  "a hard barrier": { rules: { barriers: [{ name: "creek" }] } },
  "a stretch of a barrier": {
    rules: {
      barriers: [
        {
          name: "creek",
          stretch: [
            [-0.5, 0],
            [0.5, 0],
          ],
        },
      ],
    },
  },
  "a costly barrier": { rules: { barriers: [{ name: "creek", cost: 2 }] } },
  pins: {
    rules: {
      pins: [
        { unit: "u0", district: 3 },
        { unit: "u1", district: 2 },
        { unit: "u6", district: 2 },
      ],
    },
  },
  "homes kept apart": { rules: { apart: [{ units: ["u2", "u3", "u8"] }] } },
  "far units kept together": { rules: { together: [{ units: ["u0", "u6"] }] } },
  "a share": { rules: { shares: [{ attribute: "renters", over: 0.55, districts: 2 }] } },
  "a cap on a range": { rules: { ranges: [{ attribute: "income", most: 18 }] } },
  "a costly range": { rules: { ranges: [{ attribute: "income", cost: 2 }] } },
  "point contiguity": { rules: { pointContiguity: true, tolerance: 0.03 } },
  "locked units": { from, locked: [0, 3, 4] },
  "a closed district": { from, closed: [3] },
  "a cap on people moved": { from, maxMoved: 250 },
};
const CASES = {
  ...Object.fromEntries(
    OBJECTIVES.map((name) => [name, { objective: { [name]: 1 }, from: drawnPlan("1112 1123 3233") }]),
  ),
  "a mix with spread": { objective: { wsd: 1, spread: 2, "cut-edges": 1 } },
  "a mix with diameter": { objective: { diameter: 1, schwartzberg: 1, splits: 1 } },
  ...RULE_CASES,
};

const keysOf = (plans) => plans.map((plan) => canonicalKey(plan)).sort();
const plain = bruteForce(problemWith({}));

describe.each(Object.entries(CASES))("%s", (name, changes) => {
  const problem = problemWith(changes);
  const goal = compileGoal(problem);
  const all = bruteForce(problem);
  const keys = keysOf(all.map(({ plan }) => plan));
  const uses = (...objectives) => objectives.some((objective) => objective in problem.objective);
  const linear = !uses("schwartzberg", "polsby-popper", "diameter");
  const lossOf = ({ plans: [plan], objective }) => {
    const finished = finishPlan(goal, plan);
    expect(finished).toMatchObject({ acceptable: true, plan, objective });
    return finished.loss;
  };
  const expectProof = (outcome) => {
    expect(lossOf(outcome)).toBeCloseTo(all[0].loss, 9);
    expect(outcome).toMatchObject({ optimal: true, bound: outcome.objective });
  };

  if (name in RULE_CASES) {
    test("the rule changes the best plan, and leaves a choice", () => {
      expect(all.length).toBeGreaterThan(1);
      expect(canonicalKey(all[0].plan)).not.toBe(canonicalKey(plain[0].plan));
    });
  }

  test("exact proves the best plan", async () => expectProof(await exactSearch(problem, { seed: 1 }, quiet)));

  test("ip proves the best plan from cold, or refuses what is not linear", async () => {
    const solving = ipSearch(problem, { seed: 1 }, quiet, { cold: true });
    if (linear) expectProof(await solving);
    else await expect(solving).rejects.toThrow(/not linear/);
  });

  test("dada finds the best plan, or refuses what is not about centres", async () => {
    const solving = dadaSearch(problem, { seed: 1 }, quiet);
    if (linear && uses("wsd")) expect(lossOf(await solving)).toBeCloseTo(all[0].loss, 9);
    else await expect(solving).rejects.toThrow(InputError);
  });

  test.each([
    ["ep", epSearch, 50_000],
    ["anneal", anneal, 500_000],
  ])("%s finds the best plan", async (_, search, steps) => {
    const target = all[0].objective * (higherIsBetter(goal.single) ? 1 - 1e-12 : 1 + 1e-12);
    expect(lossOf(await search(problem, { seed: 1, steps, target }, quiet))).toBeCloseTo(all[0].loss, 9);
  });

  test("the count and a whole uniform pool match", async () => {
    const counting = () => countPlans(problem, { seed: 1 }, quiet);
    if ("maxMoved" in problem) return expect(counting()).rejects.toThrow(/cannot limit how many people move/);
    expect((await counting()).count).toBe(String(all.length));
    const { plans } = await makePool({ problem, budget: { seed: 1 }, count: 1e6, method: "uniform" }, quiet);
    expect(keysOf(plans)).toEqual(keys);
  });

  test.each(["ep", "recom", undefined])("a pool by %s holds only distinct valid plans", async (method) => {
    const { plans } = await makePool({ problem, budget: { seed: 1, steps: 3000 }, count: 20, method }, quiet);
    // A walk cannot reach every plan where the rules are tight.
    expect(plans.length).toBeGreaterThanOrEqual(method === "recom" ? 1 : Math.min(20, all.length) * 0.6);
    expect(new Set(keysOf(plans)).size).toBe(plans.length);
    expect(keys).toEqual(expect.arrayContaining(keysOf(plans)));
  });

  test("the frontier is every plan that none beats on both", async () => {
    const tracing = frontier(problem, { seed: 1 }, quiet);
    if (uses("spread")) return expect(tracing).rejects.toThrow(/cannot be spread/);
    const point = ({ score, loss }) => `${score.spread} ${loss.toFixed(8)}`;
    const beats = (a, b) => a.score.spread <= b.score.spread && a.loss <= b.loss + 1e-9 && point(a) !== point(b);
    const unbeaten = all.filter((plan) => !all.some((other) => beats(other, plan)));
    const { plans, optimal } = await tracing;
    expect(plans.map((plan) => point(finishPlan(goal, plan)))).toEqual([...new Set(unbeaten.map(point))]);
    expect(optimal).toBe(true);
  });
});
