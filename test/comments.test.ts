import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { databaseKinds } from "./support/databases.ts";
import { startTestServer } from "./support/server.ts";
import { until } from "./support/until.ts";

const QUADRANTS = [..."1122112233443344"].map((district, unit) => `b${unit},${district}`);

describe.each(databaseKinds())("comments on %s", (database) => {
  let server;
  let owner;
  let citizen;
  let params;
  beforeAll(async () => {
    server = await startTestServer({ database });
  });
  afterAll(() => server.stop());
  beforeEach(async () => {
    owner = await server.guest("Owner");
    params = { id: await server.plan(owner, { csv: ["id,district", ...QUADRANTS].join("\n") }) };
    citizen = await server.member(owner, params.id, "commenter", "Citizen");
  });

  const tryThread = (who, body) =>
    who.attempt("POST /api/plans/{id}/threads", { params, body: { anchor: { kind: "plan" }, text: "Why?", ...body } });
  const start = async (who, body = {}) => (await tryThread(who, body)).body;
  const threads = async (who, query = {}) => (await who.call("GET /api/plans/{id}/threads", { params, query })).threads;
  const on = (id, body?) => ({ params: { id }, body });
  const propose = async (who) => {
    const body = { title: "Move one", reason: "To try", moves: [{ unit: "b1", to: 2 }] };
    return (await who.call("POST /api/plans/{id}/revisions", { params, body })).id;
  };
  const paint = async (district, units) => {
    const live = await owner.join(params.id);
    const change = live.paint(district, units);
    await live.saved();
    return change;
  };

  it("takes a thread on each thing in a plan, and finds it by its subject", async () => {
    const change = await paint(3, [5]);
    const version = await owner.call("POST /api/plans/{id}/versions", { params, body: { message: "First" } });
    const revision = await propose(owner);
    const [part] = (await owner.call("GET /api/revisions/{id}", on(revision))).parts;
    const at = [0.005, 0.005];
    const anchors = [
      { kind: "plan" },
      { kind: "version", id: version.id },
      { kind: "revision", id: revision },
      { kind: "part", id: revision, part: String(part.id) },
      { kind: "change", id: change.id },
      { kind: "district", district: 2 },
      { kind: "point", at },
      { kind: "area", at, area: [[0, 0], [0.01, 0], at] },
    ];
    for (const anchor of anchors) expect((await tryThread(citizen, { anchor })).status, anchor.kind).toBe(200);
    const all = (await threads(owner)).reverse();
    expect(all.map(({ anchor }) => anchor)).toEqual(anchors);
    expect([all[3].units, all[4].units]).toEqual([[1], [5]]);
    const aboutRevision = await threads(owner, { about: `revision:${revision}` });
    expect(aboutRevision.map(({ anchor }) => anchor.kind)).toEqual(["part", "revision"]);
  });

  it("tells the room at once", async () => {
    const live = await owner.join(params.id, { events: "1" });
    await start(citizen);
    expect(await until(() => live.events.find(({ type }) => type === "changed"))).toMatchObject({ topic: "thread" });
  });

  it("remembers the map, and marks a comment only when its own place has changed", async () => {
    const here = await start(citizen, { anchor: { kind: "point", at: [0.005, 0.005] }, units: [0] });
    await start(citizen, { anchor: { kind: "district", district: 4 } });
    const changed = async () => (await threads(owner)).map((one) => one.placeNow !== one.comments[0].placeThen);
    await paint(2, [1]);
    expect(await changed()).toEqual([false, false]);
    await paint(2, [0]);
    expect(await changed()).toEqual([false, true]);
    await paint(4, [9]);
    expect(await changed()).toEqual([true, true]);
    const { assignment } = await citizen.call("GET /api/comments/{id}/context", on(here.commentId));
    expect(unpackAssignment(assignment).join("")).toBe("1122112233443344");
  });

  it("takes replies, support once a person, and edits with their history", async () => {
    const { threadId, commentId } = await start(citizen, { text: "Frist" });
    const reply = await owner.call("POST /api/threads/{id}/comments", on(threadId, { text: "Because" }));
    for (const who of [owner, owner, citizen]) {
      await who.call("PUT /api/comments/{id}/support", on(commentId, { supported: true }));
    }
    await citizen.call("PUT /api/comments/{id}/support", on(commentId, { supported: false }));
    await citizen.call("PATCH /api/comments/{id}", on(commentId, { text: "First" }));
    expect((await owner.attempt("PATCH /api/comments/{id}", on(commentId, { text: "Mine" }))).status).toBe(403);

    expect((await owner.call("GET /api/comments/{id}/thread", on(reply.commentId))).comments).toMatchObject([
      { text: "First", author: { name: "Citizen" }, supporters: 1, supportedByMe: true, editedAt: expect.any(String) },
      { text: "Because", author: { name: "Owner" }, supporters: 0, editedAt: null },
    ]);
    expect((await owner.call("GET /api/comments/{id}/context", on(commentId))).wordings).toMatchObject([
      { text: "Frist" },
    ]);
  });

  it("lets the starter or an editor resolve a thread, and nobody else", async () => {
    const { threadId } = await start(citizen);
    const resolve = (who, resolved) => who.attempt("PUT /api/threads/{id}/resolved", on(threadId, { resolved }));
    expect((await resolve(await server.member(owner, params.id, "commenter"), true)).key).toBe("comment.cannotResolve");
    await resolve(owner, true);
    expect((await threads(citizen))[0].resolvedBy).toBe("Owner");
    await resolve(citizen, false);
    expect((await threads(citizen))[0].resolvedBy).toBeNull();
  });

  it("posts a repeated request once, and lets nobody else take its id", async () => {
    const body = { commentId: crypto.randomUUID() };
    const answers = await Promise.all([1, 2, 3].map(() => tryThread(citizen, body)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect((await tryThread(owner, body)).key).toBe("comment.idTaken");
    expect((await threads(owner)).flatMap(({ comments }) => comments)).toHaveLength(1);
  });

  it("keeps hostile text as text", async () => {
    const text = `<img src=x onerror=alert(1)> '); drop table comments; -- {name} =1+1 🗳️\nSecond line`;
    await start(citizen, { text });
    expect((await threads(owner))[0].comments[0].text).toBe(text);
  });

  it("refuses empty or huge text and stale or foreign ids, in words, and stores nothing", async () => {
    const elsewhere = { id: await server.plan(citizen) };
    const foreign = await citizen.call("POST /api/plans/{id}/versions", {
      params: elsewhere,
      body: { message: "Mine" },
    });
    const revision = await propose(owner);
    const refusals = [
      [400, { text: " \n " }],
      [400, { text: "x".repeat(5001) }],
      [400, { units: [16] }],
      [404, { anchor: { kind: "version", id: foreign.id } }],
      [404, { anchor: { kind: "revision", id: "gone" } }],
      [404, { anchor: { kind: "part", id: revision, part: "99" } }],
      [404, { anchor: { kind: "change", id: "gone" } }],
      [404, { anchor: { kind: "district", district: 5 } }],
      [404, { anchor: { kind: "rules" } }],
    ];
    for (const [status, body] of refusals) {
      expect(await tryThread(citizen, body)).toMatchObject({
        status,
        body: { detail: expect.stringMatching(/\w+ \w+/) },
      });
    }
    expect(await threads(owner)).toEqual([]);
  });

  it("gives each person the news of what they follow, until they stop or lose access", async () => {
    const news = async (who) => (await who.call("GET /api/news")).map(({ kind, text, unseen }) => [kind, text, unseen]);
    const { threadId } = await start(citizen, { text: "Asked" });
    await owner.call("POST /api/threads/{id}/comments", on(threadId, { text: "Answered" }));
    await start(owner, { text: "Unrelated" });
    expect(await news(owner)).toEqual([["comment", "Asked", true]]);
    await citizen.call("POST /api/news/seen");
    await owner.call("POST /api/revisions/{id}/merge", on(await propose(citizen)));
    await citizen.call("PUT /api/plans/{id}/following", { params, body: { following: true } });
    await owner.call("POST /api/plans/{id}/versions", { params, body: { message: "Done" } });
    expect(await news(citizen)).toEqual([
      ["version", "Done", true],
      ["merged", "Move one", true],
      ["comment", "Answered", false],
    ]);
    await citizen.call("PUT /api/threads/{id}/following", on(threadId, { following: false }));
    expect(await news(citizen)).toHaveLength(2);
    await owner.call("DELETE /api/plans/{id}/members/{personId}", { params: { ...params, personId: citizen.id } });
    expect(await news(citizen)).toEqual([]);
  });
});
