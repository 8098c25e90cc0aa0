import { stampEdits } from "@wardroom/schema/plan/document";
import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import fc from "fast-check";
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import * as Y from "yjs";
import { ROWS } from "../support/busy-town.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { answerMessage, askMessage, presenceMessage, rawSocket, updateMessage } from "./raw-socket.ts";

let server, owner, editor, planId, bystander;

beforeAll(async () => {
  server = await startTestServer();
  owner = await server.guest();
});
beforeEach(async () => {
  planId = await server.plan(owner, { csv: ROWS });
  editor = await server.member(owner, planId);
  bystander = await owner.join(planId);
});
afterEach(async () => {
  expect(bystander.closes).toEqual([]);
  server.closeClients();
});
afterAll(() => server.stop());

const stored = async () => [...(await server.services.rooms.read(planId)).changes];

function lowerLimit(name, value) {
  const before = SOCKET_LIMITS[name];
  SOCKET_LIMITS[name] = value;
  onTestFinished(() => {
    SOCKET_LIMITS[name] = before;
  });
}

function updateBy(by) {
  const doc = new Y.Doc();
  doc.clientID = 77;
  const edits = [
    { kind: "assign", district: 1, units: [5, 6] },
    { kind: "label", district: 1, name: "North" },
  ];
  doc.getArray("changes").push(edits.map((edit, index) => ({ ...edit, id: `id-${index}`, by })));
  return Y.encodeStateAsUpdate(doc);
}

const tenTimesTheBurst = (perSecond, message) => Array(perSecond * SOCKET_LIMITS.burstSeconds * 10).fill(message);

test.each([
  ["an oversized message", "tooLarge", () => [Buffer.alloc(SOCKET_LIMITS.messageBytes + 1)]],
  ["an oversized cursor", "tooLarge", () => [presenceMessage(1, 1, { note: "x".repeat(SOCKET_LIMITS.presenceBytes) })]],
  ["text", "malformed", () => ["hello"]],
  [
    "a flood of updates",
    "tooFast",
    () => tenTimesTheBurst(SOCKET_LIMITS.updatesPerSecond, updateMessage(new Uint8Array(2))),
  ],
  ["a flood of cursors", "tooFast", () => tenTimesTheBurst(SOCKET_LIMITS.messagesPerSecond, presenceMessage(1, 1, {}))],
  ["a flood of questions", "tooFast", () => tenTimesTheBurst(SOCKET_LIMITS.questionsPerSecond, askMessage())],
])("%s is refused as %s, and others paint on", async (_, reason, messages) => {
  const { socket, closed } = await rawSocket(server.url, planId, editor);
  // A server that has stopped reading cannot finish the closing handshake, so look at the close frame itself.
  socket._receiver.once("conclude", () => setImmediate(() => socket.terminate()));
  for (const message of messages()) socket.send(message);
  expect(await closed).toBe(reason);
  bystander.paint(1, [0]);
  await bystander.saved();
});

test("a full plan and a full room each say so", async () => {
  lowerLimit("entriesInPlan", (await stored()).length + 1);
  const live = await editor.join(planId);
  live.paint(1, [4]);
  await live.saved();
  lowerLimit("socketsInRoom", 2);
  expect(await editor.connect(planId).closed()).toBe("roomFull");
  live.paint(1, [5]);
  expect(await live.closed()).toBe("planFull");
});

test("a client that stops reading is cut off, and others get everything", async () => {
  const { socket } = await rawSocket(server.url, planId, editor);
  socket.pause();
  const { rooms } = server.services;
  const isCutOff = async () => (await server.nobody.call("GET /api/metrics")).includes('reason="tooSlow"');
  let changes;
  // Until the system's own buffers, of unknown size, and then the backlog are full.
  await until(async () => {
    changes = stampEdits([{ kind: "undo", cancels: Array(8000).fill("x".repeat(128)) }], { by: owner.id });
    await rooms.write(planId, async () => ({ changes, result: null }));
    await bystander.sees(changes[0].id);
    return isCutOff();
  }, 50);
  expect(bystander.list.toArray().map(({ id }) => id)).toEqual((await stored()).map(({ id }) => id));
  socket.terminate();
});

test("everyone who is dropped at once comes back, with the work they did meanwhile", async () => {
  const crowd = await Promise.all(Array.from({ length: 20 }, () => editor.join(planId)));
  const before = bystander.list.length;
  for (const live of crowd) {
    live.provider.ws.terminate();
    live.paint(2, [0]);
  }
  await until(() => [bystander, ...crowd].every(({ list }) => list.length === before + crowd.length));
  for (const { list } of crowd) expect(list.toArray()).toEqual(await stored());
});

/** Sends one message, and waits until the server has either closed the socket or dealt with it. */
async function outcomeOf(message) {
  const { socket, closed } = await rawSocket(server.url, planId, editor);
  socket.send(message);
  socket.ping();
  await Promise.race([closed, new Promise((resolve) => socket.once("pong", resolve))]);
  await server.services.rooms.read(planId);
  socket.close(1000);
  return closed;
}

test("a sound message cut off at any byte changes nothing", async () => {
  const before = await stored();
  const update = updateBy(editor.id);
  for (let length = 0; length < update.length; length++) {
    const cut = length % 2 ? updateMessage(update.subarray(0, length)) : answerMessage(update).subarray(0, length);
    expect(await outcomeOf(cut), `at ${length}`).toBe("malformed");
  }
  expect(await stored()).toEqual(before);
  expect(await outcomeOf(updateMessage(update))).toBe(1000);
  expect(await stored()).toHaveLength(before.length + 2);
});

test("damaged and random messages crash nothing and change nothing", async () => {
  const before = await stored();
  // Signed by someone else, so that no damage can turn it into a sound edit.
  const sound = fc.constantFrom(
    updateBy(owner.id),
    presenceMessage(9, 1, { cursor: [1, 2] }).subarray(2),
    Y.encodeStateVector(bystander.doc),
  );
  const huge = [0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x7f];
  const splice = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(fc.constant(huge), fc.array(fc.nat(255), { maxLength: 3 })));
  const damaged = fc.tuple(sound, fc.array(splice, { minLength: 1, maxLength: 3 })).map(([bytes, splices]) => {
    const list = [...bytes];
    for (const [at, count, inserted] of splices) list.splice(at % list.length, count, ...inserted);
    return Uint8Array.from(list);
  });
  const asPresence = (content) =>
    askMessage(content)
      .map((byte, index) => (index === 1 ? 1 : byte))
      .subarray(1);
  const wrap = fc.constantFrom(updateMessage, answerMessage, askMessage, asPresence, (bytes) => bytes);
  const outcomes = new Set();
  for (const [content, wrapped] of fc.sample(fc.tuple(fc.oneof(damaged, damaged, fc.uint8Array()), wrap), {
    seed: 8,
    numRuns: 150,
  })) {
    outcomes.add(await outcomeOf(wrapped(content)));
  }
  outcomes.delete("forbidden");
  expect([...outcomes].sort()).toEqual([1000, "malformed"]);
  expect(await stored()).toEqual(before);
  expect(bystander.list.toArray()).toEqual(before);
});
