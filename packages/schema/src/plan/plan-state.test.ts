import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as Y from "yjs";
import { changesOf, followDocument, stampEdits } from "./document.ts";
import { PlanState } from "./plan-state.ts";
import { redoEdit, revertPersonEdit, undoEdit } from "./undo.ts";

const UNITS = 8;

function peer(name, clientID) {
  const doc = new Y.Doc();
  doc.clientID = clientID;
  const state = followDocument(doc, UNITS);
  const edit = (change, gesture?) => change && changesOf(doc).push(stampEdits([change], { by: name, gesture }));
  return {
    doc,
    state,
    edit,
    paint: (district, units, gesture?) => edit({ kind: "assign", district, units }, gesture),
    undo: () => edit(undoEdit(state, name)),
    redo: () => edit(redoEdit(state, name)),
    lock(district) {
      const units = [...state.assignment.keys()].filter((unit) => state.assignment[unit] === district);
      edit({ kind: "lock", district, units, whole: true });
    },
    map: () => state.assignment.join(""),
  };
}

const send = (from, to) => Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));
function sync(...peers) {
  for (const from of peers) for (const to of peers) send(from, to);
}
const snapshot = ({ assignment, locked, closed, labels }) => ({ assignment, locked, closed, labels });

describe("undo", () => {
  it("takes back a whole drag, and redo restores it", () => {
    const ana = peer("ana", 1);
    ana.paint(1, [0]);
    ana.paint(2, [0, 1], "drag");
    ana.paint(2, [2], "drag");
    ana.undo();
    expect(ana.map()).toBe("10000000");
    ana.redo();
    expect(ana.map()).toBe("22200000");
    expect(redoEdit(ana.state, "ana")).toBeNull();
  });

  it("leaves what someone else painted over it", () => {
    const [ana, ben] = [peer("ana", 1), peer("ben", 2)];
    ana.paint(1, [0, 1]);
    sync(ana, ben);
    ben.paint(2, [1, 2]);
    sync(ana, ben);
    ana.undo();
    expect(ana.map()).toBe("02200000");
  });

  it("brings back the loser of a race when the winner is undone", () => {
    const [ana, ben] = [peer("ana", 1), peer("ben", 2)];
    ana.paint(1, [0]);
    ben.paint(2, [0]);
    sync(ana, ben);
    expect(ana.map()).toBe("20000000");
    ben.undo();
    expect(ben.map()).toBe("10000000");
  });

  it("cannot bring back work that the owner reverted", () => {
    const [owner, scribbler] = [peer("owner", 1), peer("scribbler", 2)];
    owner.paint(1, [0, 1]);
    sync(owner, scribbler);
    scribbler.paint(3, [0, 4]);
    scribbler.paint(4, [1]);
    scribbler.undo();
    sync(owner, scribbler);
    owner.edit(revertPersonEdit(owner.state, "scribbler"));
    sync(owner, scribbler);
    scribbler.redo();
    expect(scribbler.map()).toBe("11000000");
  });
});

describe.each([
  ["before", 9],
  ["after", 1],
])("a lock, when a racing edit is ordered %s it", (_, lockerId) => {
  function race(act) {
    const [locker, other] = [peer("locker", lockerId), peer("other", 5)];
    other.paint(2, [2, 3]);
    other.paint(1, [0, 1]);
    sync(locker, other);
    locker.lock(1);
    act(other);
    sync(locker, other);
    return other.map();
  }

  it("keeps its units", () => expect(race((other) => other.paint(2, [1, 4]))).toBe("11222000"));
  it("keeps other units out", () => expect(race((other) => other.paint(1, [2, 5]))).toBe("11220000"));
  it("holds against undo", () => expect(race((other) => other.undo())).toBe("11220000"));
});

it("peers that edit, undo, lock and reconnect at random converge on what a plain replay gives", () => {
  const units = fc.uniqueArray(fc.nat(UNITS - 1), { minLength: 1, maxLength: 4 });
  const kinds = ["paint", "paint", "paint", "undo", "undo", "redo", "lock", "unlock", "label", "send", "send"];
  const step = fc.record({ who: fc.nat(2), kind: fc.constantFrom(...kinds), district: fc.nat(2), units });
  const seen = { cancelled: 0, locked: 0 };
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 50 }), (steps) => {
      const peers = ["ana", "ben", "cy"].map((name, position) => peer(name, position + 1));
      for (const { who, kind, district, units } of steps) {
        const actor = peers[who];
        if (kind === "paint") actor.paint(district, units);
        else if (kind === "lock") actor.lock(district + 1);
        else if (kind === "unlock") actor.edit({ kind, units, district: district + 1 });
        else if (kind === "label") actor.edit({ kind, district: district + 1, name: `N${units[0]}` });
        else if (kind === "send") send(actor, peers[district]);
        else actor[kind]();
        expect(snapshot(actor.state)).toEqual(snapshot(new PlanState(UNITS, changesOf(actor.doc).toArray())));
      }
      sync(...peers);
      const replayed = new PlanState(UNITS, changesOf(peers[0].doc).toArray());
      for (const { state } of peers) expect(snapshot(state)).toEqual(snapshot(replayed));
      seen.cancelled += Number(replayed.changes.some(({ id }) => replayed.isCancelled(id)));
      seen.locked += Number(replayed.locked.includes(1));
    }),
    { seed: 2011, numRuns: 150 },
  );
  expect(Math.min(seen.cancelled, seen.locked)).toBeGreaterThan(20);
});

it("passes over kinds of entry that it does not know", () => {
  const entries = [
    { kind: "sticker", id: "a", by: "ana" },
    { kind: "assign", id: "b", by: "ana", district: 1, units: [1], mood: "good" },
  ];
  expect([...new PlanState(2, entries).assignment]).toEqual([0, 1]);
});
