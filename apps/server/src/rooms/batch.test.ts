import { changeSchema } from "@wardroom/schema/plan/change";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { Batch } from "./batch.ts";
import { StoredPlan } from "./stored-plan.ts";

const UNITS = 8;
const writer = (id) => ({ id, barred: null, isTaken: () => false });
const emptyPlan = () => new StoredPlan(UNITS, { regionId: "", districts: 3, head: 0, updates: [] });
const listOf = (doc) => doc.getArray("changes");

function docOf(clientID) {
  const doc = new Y.Doc();
  doc.clientID = clientID;
  return doc;
}

test("the server's order is that of every stock document, however work is merged, split and sent again", () => {
  const step = fc.tuple(fc.nat(2), fc.constantFrom("paint", "paint", "send", "resend", "hear"));
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 60 }), (steps) => {
    const plan = emptyPlan();
    const docs = [11, 2 ** 32 - 1, 5].map(docOf);
    const log = [];
    const send = (person, vector) => {
      const batch = new Batch(plan);
      expect(batch.add(Y.encodeStateAsUpdate(docs[person], vector), writer(`p${person}`))).toBe(true);
      const updates = [batch.toUpdate()].filter(Boolean);
      plan.advance({ head: plan.seq + 1, districts: 3, updates });
      log.push(...updates);
    };
    const hear = (doc) => Y.applyUpdate(doc, Y.mergeUpdates(log));
    for (const [index, [person, action]] of steps.entries()) {
      const change = {
        kind: "assign",
        id: `c${index}`,
        by: `p${person}`,
        district: 1 + person,
        units: [index % UNITS],
      };
      if (action === "paint") listOf(docs[person]).push([change]);
      if (action === "send") send(person, Y.encodeStateVectorFromUpdate(Y.mergeUpdates(log)));
      if (action === "resend") send(person);
      if (action === "hear") hear(docs[person]);
    }
    for (const person of docs.keys()) send(person);
    expect(plan.state.changes).toHaveLength(steps.filter(([, action]) => action === "paint").length);
    for (const doc of docs) {
      hear(doc);
      expect(listOf(doc).toArray()).toEqual(plan.state.changes);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("an update with any one byte changed is refused whole, or holds sound entries that Yjs takes at once", () => {
  const doc = docOf(300);
  listOf(doc).push([
    { kind: "assign", id: "a", by: "ada", district: 1, units: [1, 2] },
    { kind: "undo", id: "b", by: "ada", cancels: ["a"] },
  ]);
  const sound = Y.encodeStateAsUpdate(doc);
  const outcomes = { taken: 0, refused: 0 };
  for (const at of sound.keys()) {
    for (const byte of [0, 1, 2, 9, 10, 0x48, 0x74, 0x75, 0x76, 0x7b, 0x7e, 0x7f, 0x88, 0xff]) {
      const batch = new Batch(emptyPlan());
      try {
        batch.add(sound.with(at, byte), writer("ada"));
      } catch {
        expect(batch.toUpdate()).toBeNull();
      }
      const update = batch.toUpdate();
      outcomes[update ? "taken" : "refused"]++;
      if (!update) continue;
      const peer = new Y.Doc();
      Y.applyUpdate(peer, update);
      expect(listOf(peer).toArray()).toEqual([...batch.changes.values()]);
      for (const entry of listOf(peer)) expect(changeSchema.parse(entry).by).toBe("ada");
    }
  }
  expect(Math.min(outcomes.taken, outcomes.refused)).toBeGreaterThan(10);
});

test("undos that cancel one another are refused", () => {
  const doc = docOf(1);
  listOf(doc).push(["ab", "ba"].map(([id, target]) => ({ kind: "undo", id, by: "ada", cancels: [target] })));
  expect(() => new Batch(emptyPlan()).add(Y.encodeStateAsUpdate(doc), writer("ada"))).toThrow("malformed");
});
