import { editsBetween, stampEdits } from "@wardroom/schema/plan/document";
import { PlanState } from "@wardroom/schema/plan/plan-state";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { connectedPieces } from "../region/graph.ts";
import { editsForMoves, findConflicts, mergeMoves } from "./merge.ts";
import { movesBetween, movesOfParts, partsOf } from "./moves.ts";
import { Replay } from "./replay.ts";

const region = gridRegion(5, 4);
const UNITS = 20;
const district = fc.integer({ min: 0, max: 3 });
const plan = fc.array(district, { minLength: UNITS, maxLength: UNITS }).map((list) => Uint16Array.from(list));
const act = fc.record({
  kind: fc.constantFrom("assign", "assign", "lock", "close", "unlock", "undo"),
  units: fc.uniqueArray(fc.nat(UNITS - 1), { minLength: 1, maxLength: 5 }),
  district,
});
const sides = fc.array(fc.constantFrom("take", "keep"), { minLength: UNITS, maxLength: UNITS });
const story = fc.record({ base: plan, proposed: plan, acts: fc.array(act, { maxLength: 8 }), sides });
const check = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 300 });

function write(state, edits) {
  const changes = stampEdits(edits, { by: "someone" });
  state.append(changes);
  return changes;
}

/** The base, and then what other people did while the revision waited. */
function livePlan({ base, acts }) {
  const state = new PlanState(UNITS);
  write(state, editsBetween(state.assignment, base));
  for (const { kind, units, district } of acts) {
    const members = [...state.assignment.keys()].filter((unit) => state.assignment[unit] === district);
    const target = state.changes[units[0] % state.changes.length];
    if (kind === "close") write(state, [{ kind: "lock", district, units: members, whole: true }]);
    else if (kind === "lock") write(state, [{ kind, district: state.assignment[units[0]], units: [units[0]] }]);
    else if (kind === "unlock") write(state, [{ kind, units }]);
    else if (kind === "undo") write(state, target ? [{ kind, cancels: [target.id] }] : []);
    else write(state, [{ kind, district, units }]);
  }
  return state;
}

const picture = ({ assignment, locked, closed }) => [[...assignment], [...locked], [...closed].sort()];
const merge = (state, moves, sides) =>
  write(state, editsForMoves(state, mergeMoves(state, moves, (unit) => sides[unit]).taken));

describe("parts", () => {
  it("are connected, go one way, and hold every move once", () => {
    check(plan, plan, (base, proposed) => {
      const moves = movesBetween(base, proposed);
      const parts = partsOf(region, moves);
      expect(movesOfParts(parts).sort((a, b) => a.unit - b.unit)).toEqual(moves);
      for (const { units } of parts) expect(connectedPieces(region.graph, units)).toHaveLength(1);
    });
  });

  it("join neighbours that move alike and no others", () => {
    const moves = movesBetween(drawnPlan("11111 11111 22222 22222"), drawnPlan("11111 22112 11222 22222"));
    expect(partsOf(region, moves).map(({ units, to }) => [units, to])).toEqual([
      [[5, 6], 2],
      [[10, 11], 1],
      [[9], 2],
    ]);
  });
});

describe("a three-way merge", () => {
  it("names why each unit conflicts, and passes one that is already where it is going", () => {
    const live = { assignment: drawnPlan("13121"), locked: Uint8Array.of(0, 0, 1, 1, 0), closed: new Set([4]) };
    const conflicts = findConflicts(live, movesBetween(drawnPlan("11111"), drawnPlan("22224")));
    expect(conflicts.map(({ unit, why }) => `${unit} ${why}`)).toEqual(["1 changed", "2 locked", "4 closed"]);
  });

  it("moves what is taken, leaves all else, and keeps every lock", () => {
    let overridden = 0;
    check(story, (story) => {
      const state = livePlan(story);
      const [assignment, locked, closed] = picture(state);
      const moves = movesBetween(story.base, story.proposed);
      const conflicts = findConflicts(state, moves);
      expect(mergeMoves(state, moves, () => undefined).unsettled).toEqual(conflicts);
      merge(state, moves, story.sides);

      for (const { unit, to } of moves) {
        const conflict = conflicts.find((conflict) => conflict.unit === unit);
        if (conflict && story.sides[unit] === "keep") continue;
        if (conflict && conflict.why !== "changed") overridden++;
        if (assignment[unit] !== to && closed.includes(to)) locked[unit] = 1;
        assignment[unit] = to;
      }
      expect(picture(state)).toEqual([assignment, locked, closed]);
    });
    expect(overridden).toBeGreaterThan(50);
  });

  it("gives the same plan part by part, in any order, as all at once", () => {
    check(story, fc.nat(), (story, turn) => {
      const [whole, piecemeal] = [livePlan(story), livePlan(story)];
      const moves = movesBetween(story.base, story.proposed);
      merge(whole, moves, story.sides);
      const parts = partsOf(region, moves).sort((a, b) => ((a.id * turn) % 23) - ((b.id * turn) % 23));
      for (const part of parts) merge(piecemeal, movesOfParts([part]), story.sides);
      expect(picture(piecemeal)).toEqual(picture(whole));
    });
  });

  it("is undone, locks and all, by cancelling its entries", () => {
    check(story, (story) => {
      const state = livePlan(story);
      const before = picture(state);
      const cancels = merge(state, movesBetween(story.base, story.proposed), story.sides).map(({ id }) => id);
      write(state, [{ kind: "undo", cancels }]);
      expect(picture(state)).toEqual(before);
    });
  });
});

describe("a replay", () => {
  it("shows at every position, in any order, the plan that the list then gave", () => {
    check(story, fc.array(fc.nat(), { minLength: 5 }), (story, seeks) => {
      const { changes } = livePlan(story);
      const replay = new Replay(UNITS, changes.slice(0, 2)).catchUp(changes);
      for (const count of seeks.map((seek) => seek % (changes.length + 1))) {
        expect(replay.after(count)).toEqual(new PlanState(UNITS, changes.slice(0, count)).assignment);
      }
    });
  });

  it("starts again when an entry lands before its end", () => {
    const [first, second] = [1, 2].map(
      (district) => stampEdits([{ kind: "assign", district, units: [0] }], { by: "a" })[0],
    );
    const replay = new Replay(UNITS, [second]).catchUp([first, second]);
    expect([replay.after(1)[0], replay.after(2)[0]]).toEqual([1, 2]);
  });

  it("tells who moved a unit, undos included, and what a whole drag did", () => {
    const drag = [[0], [0, 1]].flatMap((units) =>
      stampEdits([{ kind: "assign", district: 2, units }], { by: "a", gesture: "g" }),
    );
    const undo = stampEdits([{ kind: "undo", cancels: drag.map(({ id }) => id) }], { by: "b" });
    const replay = new Replay(UNITS, [...drag, ...undo]);
    expect(replay.historyOf(1).map(({ change, from, to }) => [change.by, from, to])).toEqual([
      ["a", 0, 2],
      ["b", 2, 0],
    ]);
    expect(replay.movesOf(replay.gesture("g"))).toEqual([0, 1].map((unit) => ({ unit, from: 0, to: 2 })));
  });
});
