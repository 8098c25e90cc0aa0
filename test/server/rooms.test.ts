import { sql } from "drizzle-orm";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as Y from "yjs";
import { rowsOf } from "../../apps/server/src/db/database.ts";
import { databaseKinds } from "../support/databases.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { answerMessage, rawSocket, updateMessage } from "./raw-socket.ts";

describe.each(databaseKinds())("a live plan on %s", (database) => {
  let server, owner, editor, planId, params;

  beforeAll(async () => {
    server = await startTestServer({ database, settings: { logLevel: "silent" } });
    owner = await server.guest("Ada");
  });
  beforeEach(async () => {
    planId = await server.plan(owner);
    params = { id: planId };
    editor = await server.member(owner, planId, "editor", "Bo");
  });
  afterEach(() => server.closeClients());
  afterAll(() => server.stop());

  const stored = async () => (await owner.join(planId)).list.toArray();
  const entry = (by, fields = {}) => ({
    kind: "assign",
    id: crypto.randomUUID(),
    by,
    district: 1,
    units: [0],
    ...fields,
  });
  const peersOf = (live) =>
    [...live.provider.awareness.getStates()].filter(([id]) => id !== live.doc.clientID).map(([, state]) => state);

  test("the documented entry from a stock client reaches others, latecomers and the plan file", async () => {
    const [ada, bo] = [await owner.join(planId), await editor.join(planId)];
    const change = entry(editor.id, { district: 3, units: [0, 2], note: "a field of its own" });
    bo.list.push([change]);
    await ada.sees(change.id);
    expect(await stored()).toEqual([change]);
    expect(await owner.call("GET /api/plans/{id}/assignment.csv", { params })).toMatch(
      /^id,district\r?\nb0,3\r?\nb1,\r?\nb2,3/,
    );
  });

  test("work done offline merges on return, and a lock that came first holds", async () => {
    const [ada, bo] = [await owner.join(planId), await editor.join(planId)];
    bo.provider.disconnect();
    const late = bo.paint(2, [0, 1]);
    const [, lock] = ada.edit({ kind: "assign", district: 1, units: [0] }, { kind: "lock", district: 1, units: [0] });
    await ada.saved();
    bo.provider.connect();
    await Promise.all([ada.sees(late.id), bo.sees(lock.id)]);
    expect(bo.list.toArray()).toEqual(ada.list.toArray());
    expect([...(await server.services.rooms.read(planId)).assignment.slice(0, 2)]).toEqual([1, 2]);
  });

  test.each([
    ["signs another's name", "forbidden", ({ list }) => list.push([entry(owner.id)])],
    ["poses as the server", "forbidden", ({ list }) => list.push([entry(editor.id, { cause: { kind: "merge" } })])],
    ["deletes history", "forbidden", ({ list }) => list.delete(0)],
    ["writes into the past", "forbidden", ({ list }) => list.insert(0, [entry(editor.id)])],
    ["writes beside the list", "forbidden", ({ doc }) => doc.getMap("other").set("key", entry(editor.id))],
    ["undoes another's work", "forbidden", (live, first) => live.edit({ kind: "undo", cancels: [first.id] })],
    ["repeats an id", "malformed", ({ list }, { id }) => list.push([entry(editor.id, { id })])],
    ["names a unit that is not there", "malformed", (live) => live.paint(1, [16])],
    ["names a district that is not there", "malformed", (live) => live.paint(5, [0])],
    ["hides a bad entry behind a good one", "malformed", ({ list }) => list.push([entry(editor.id), "text"])],
    ["sends a shared type", "malformed", ({ list }) => list.push([new Y.Map()])],
    ["pads an entry", "tooLarge", ({ list }) => list.push([entry(editor.id, { note: "x".repeat(2000) })])],
  ])("an editor who %s is closed as %s, and nothing changes", async (_, reason, misbehave) => {
    const [ada, bo] = [await owner.join(planId), await editor.join(planId)];
    const first = ada.paint(1, [3]);
    await bo.sees(first.id);
    misbehave(bo, first);
    expect(await bo.closed()).toBe(reason);
    expect(await stored()).toEqual([first]);
  });

  test("a Yjs client id belongs to the first person who writes with it", async () => {
    const [ada, bo] = [await owner.join(planId), await editor.join(planId)];
    await bo.sees(ada.paint(1, [3]).id);
    const { clientID } = bo.doc;
    bo.doc.clientID = ada.doc.clientID;
    bo.paint(2, [3]);
    bo.doc.clientID = clientID;
    expect(await bo.closed()).toBe("forbidden");
  });

  test("a viewer watches and cannot write; a stranger cannot watch", async () => {
    const viewer = await (await server.member(owner, planId, "viewer")).join(planId);
    await viewer.sees((await owner.join(planId)).paint(1, [0]).id);
    viewer.paint(2, [0]);
    expect(await viewer.closed()).toBe("forbidden");

    const outsiders = [await server.guest(), server.nobody, server.as({ id: "", token: "made-up" })];
    const sockets = [...outsiders.map((person) => person.connect(planId)), owner.connect("no-such-plan")];
    expect(await Promise.all(sockets.map((live) => live.closed()))).toEqual([
      "noAccess",
      "signedOut",
      "signedOut",
      "noAccess",
    ]);
    expect(sockets.map(({ list }) => list.length)).toEqual([0, 0, 0, 0]);
  });

  test("the name beside a cursor comes from the server, and the cursor leaves with its socket", async () => {
    const [ada, bo] = [await owner.join(planId), await editor.join(planId)];
    bo.provider.awareness.setLocalState({ cursor: [1, 2], user: { name: "The mayor" } });
    const seen = await until(() => peersOf(ada).find((state) => state.cursor));
    expect(seen).toEqual({ cursor: [1, 2], user: { id: editor.id, name: "Bo", role: "editor" } });
    bo.provider.shouldConnect = false;
    bo.provider.ws.terminate();
    await until(() => peersOf(ada).length === 0);
    bo.provider.connect();
    await until(() => peersOf(ada).length === 1);
  });

  test("an update that arrives before what it builds on is asked for again, not dropped", async () => {
    const doc = new Y.Doc();
    const updates = [];
    doc.on("update", (update) => updates.push(update));
    const changes = [entry(editor.id), entry(editor.id)];
    for (const change of changes) doc.getArray("changes").push([change]);
    const { socket } = await rawSocket(server.url, planId, editor);
    socket.send(answerMessage(new Uint8Array([0, 0])));
    socket.on("message", ([type, step]) => type + step === 0 && socket.send(answerMessage(Y.encodeStateAsUpdate(doc))));
    socket.send(updateMessage(updates[1]));
    await (await owner.join(planId)).sees(changes[1].id);
    expect(await stored()).toEqual(changes);
    socket.close();
  });

  test("an edit that cannot be stored is shown to nobody, and is saved once it can be", async () => {
    const { db } = server.services;
    const [ada, bo] = [await owner.join(planId), await editor.join(planId)];
    await db.execute(sql`alter table plan_updates add constraint full_disk check (false) not valid`);
    const change = bo.paint(1, [0]);
    expect(await bo.closed()).toBe("storageDown");
    expect([bo.savedCount(), ada.list.length]).toEqual([0, 0]);
    await db.execute(sql`alter table plan_updates drop constraint full_disk`);
    await Promise.all([bo.saved(), ada.sees(change.id)]);
  });

  test("small rows are merged, an idle room is unloaded, and it comes back whole", async () => {
    const { db, rooms } = server.services;
    const bo = await editor.join(planId);
    for (let step = 0; step < 135; step++) {
      bo.paint(1 + (step % 4), [step % 16]);
      await bo.saved();
    }
    const [{ count }] = await rowsOf(db, sql`select count(*)::int from plan_updates where plan_id = ${planId}`);
    expect(count).toBeLessThan(20);

    const changes = bo.list.toArray();
    server.closeClients();
    const now = performance.now.bind(performance);
    let skipped = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now() + skipped);
    onTestFinished(() => clock.mockRestore());
    await until(() => rooms.counts.sockets === 0);
    await until(() => {
      skipped += 1000;
      return rooms.counts.rooms === 0;
    }, 3600);
    expect(await stored()).toEqual(changes);
  });
});
