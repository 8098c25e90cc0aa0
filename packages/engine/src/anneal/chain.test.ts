import { OBJECTIVES } from "@wardroom/schema/search-names";
import { describe, expect, test } from "vitest";
import { unevenTown } from "../../../../test/support/brute-force.ts";
import { connectedPieces } from "../region/graph.ts";
import { finishPlan } from "../search/accept.ts";
import { compileGoal } from "../search/objectives.ts";
import { Random } from "../search/random.ts";
import { Chain } from "./chain.ts";
import { coarsen } from "./coarsen.ts";
import { membersOf } from "./join.ts";
import { Layout } from "./layout.ts";
import { labelsDown, labelsUp } from "./model.ts";
import { carry, swap } from "./moves.ts";
import { recombine } from "./recombine.ts";
import { prepare } from "./setting.ts";
import { sketch } from "./sketch.ts";

const region = unevenTown(8, 6, 3);
const from = Uint16Array.from(region.ids, (_, unit) => 1 + ((unit % 8) >> 1));
const STAGE = { scale: 0.01, progress: 0.5, firmness: 1 };

/** Makes random moves of every kind, whatever they cost, and yields the plan after each. */
function* wander({ rules = {}, ...changes }, coarse = false) {
  const objective = { "cut-edges": 1 };
  const goal = compileGoal({ region, from, objective, rules: { districts: 4, tolerance: 1, ...rules }, ...changes });
  const setting = prepare(goal);
  for (let seed = 1; seed <= 12; seed++) {
    const random = new Random(seed);
    const start = sketch(setting, seed % 2 ? from : new Uint16Array(setting.model.size), setting.closed, random);
    const [rung] = coarse ? coarsen(setting, setting.model, start, 3, random) : [];
    const layout = new Layout(rung?.model ?? setting.model, rung ? labelsUp(rung, start) : start, setting.closed);
    const chain = new Chain(setting, layout);
    const { model, label } = layout;
    for (let step = 0; step < 16; step++) {
      if (step % 10 === 0) chain.tune(STAGE);
      const arc = layout.frontier[random.below(layout.openArcs)];
      const move = random.pick([swap, carry, recombine, null, null]);
      if (move) move(chain, arc, random.pick([Infinity, 0]), random);
      else if (chain.contiguity.mayLeave(model.source[arc])) chain.move(model.source[arc], label[model.neighbors[arc]]);
      yield { chain, random, finished: finishPlan(goal, labelsDown(model.nodeOf, label), { renumber: false }) };
    }
  }
}

const LOSSES = {
  ...Object.fromEntries(OBJECTIVES.map((name) => [name, { objective: { [name]: 1 } }])),
  "a mix of them all": { objective: Object.fromEntries(OBJECTIVES.map((name, at) => [name, at + 1])) },
  "a costly barrier": { rules: { barriers: [{ name: "creek", cost: 2 }] } },
  "a costly range": { rules: { ranges: [{ attribute: "income", cost: 2 }] } },
};

const RULES = {
  tolerance: { rules: { tolerance: 0.2 } },
  spread: { rules: { maxSpread: 400 } },
  pieces: { rules: { maxPieces: { level: "ward", pieces: 10 } } },
  barrier: {
    rules: {
      barriers: [
        {
          name: "creek",
          stretch: [
            [0.5, 0],
            [1.5, 0],
          ],
        },
      ],
    },
  },
  apart: { rules: { apart: [{ units: ["u9", "u10", "u29"] }] } },
  together: { rules: { together: [{ units: ["u9", "u25"] }] } },
  share: { rules: { shares: [{ attribute: "renters", over: 0.5, districts: 2 }] } },
  range: { rules: { ranges: [{ attribute: "income", most: 45 }] } },
  moved: { maxMoved: 700 },
};

describe.each([
  ["units", false],
  ["clusters", true],
])("moving %s", (_, coarse) => {
  test.each(Object.entries(LOSSES))("keeps the loss for %s equal to the scorer's", (_, changes) => {
    const losses = new Set();
    for (const { chain, finished } of wander(changes, coarse)) {
      expect(chain.loss()).toBeCloseTo(finished.loss, 9);
      expect(finished.score.districts.map(({ pieces }) => pieces)).toEqual([1, 1, 1, 1]);
      losses.add(finished.loss);
    }
    expect(losses.size).toBeGreaterThan(5);
  });

  test.each(Object.entries(RULES))("finds the rule on %s broken exactly when the scorer does", (_, changes) => {
    const verdicts = new Set();
    for (const { chain, finished } of wander(changes, coarse)) {
      const oversized = finished.score.problems.some(({ kind }) => kind === "population");
      expect(chain.breach() === 0).toBe(finished.acceptable);
      expect(chain.unfit > 0).toBe(oversized);
      verdicts.add(finished.acceptable);
    }
    expect(verdicts.size).toBe(2);
  });
});

test("a move's price is its change in loss, for the objectives that need no stand-in", () => {
  const objective = { schwartzberg: 1, "polsby-popper": 2, "cut-edges": 3, moved: 4 };
  for (const { chain, random } of wander({ objective, rules: { barriers: [{ name: "creek", cost: 2 }] } })) {
    const { frontier, openArcs, label, model } = chain.layout;
    const arc = frontier[random.below(openArcs)];
    const [node, to] = [model.source[arc], label[model.neighbors[arc]]];
    if (!chain.contiguity.mayLeave(node)) continue;
    const [before, price] = [chain.loss(), chain.price(node, label[node], to)];
    chain.attempt(node, to);
    expect(chain.loss() - before).toBeCloseTo(price, 9);
    chain.settle(false);
    expect(chain.loss()).toBeCloseTo(before, 9);
  }
});

test("the frontier and the local look at contiguity agree with a look at the whole plan", () => {
  for (const { chain } of wander({ locked: [0, 20] })) {
    const { frontier, openArcs, label, movable, model } = chain.layout;
    const crossing = [...model.source.keys()].filter(
      (arc) => movable[model.source[arc]] && label[model.source[arc]] !== label[model.neighbors[arc]],
    );
    expect([...frontier.slice(0, openArcs).sort()]).toEqual(crossing);
    const members = membersOf(chain.layout);
    const staysWhole = (node) =>
      connectedPieces(
        model,
        members[label[node]].filter((other) => other !== node),
      ).length === 1;
    const nodes = [...label.keys()];
    expect(nodes.map((node) => chain.contiguity.mayLeave(node))).toEqual(nodes.map(staysWhole));
  }
});
