import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseKinds } from "../../../../test/support/databases.ts";
import { inDays, newProceeding, SQUARE_PLANS } from "../../../../test/support/proceeding.ts";
import { startTestServer, type TestServer } from "../../../../test/support/server.ts";

describe.each(databaseKinds())("moderation on %s", (database) => {
  let server: TestServer;
  let staff: Awaited<ReturnType<TestServer["account"]>>;
  beforeAll(async () => {
    server = await startTestServer({ database });
    staff = await server.account("staff", "Sam");
  });
  afterAll(() => server.stop());

  const decide = (body) => staff.attempt("POST /api/moderation/log", { body });
  const report = (visitor, kind, id) => visitor.attempt("POST /api/reports", { body: { kind, id, reason: "Rude" } });
  const queued = async (id) => (await staff.call("GET /api/moderation/queue")).find((item) => item.id === id);

  async function newPlan(visibility) {
    const owner = await server.guest("Ada");
    const id = await server.plan(owner);
    const params = { id };
    await owner.call("PATCH /api/plans/{id}", { params, body: { visibility } });
    const say = (visitor, text) =>
      visitor.attempt("POST /api/plans/{id}/threads", { params, body: { anchor: { kind: "plan" }, text } });
    const readBy = async (visitor) => JSON.stringify(await visitor.call("GET /api/plans/{id}/threads", { params }));
    return { owner, id, params, say, readBy };
  }

  it("takes a reported community or gallery plan down in public, and keeps a contest's entrants unknown", async () => {
    const { params, send, advanceTo, entries, read } = await newProceeding(server, staff);
    const contest = { categories: ["spread"], closesAt: inDays(2.5) };
    await staff.call("PUT /api/proceedings/{id}/contest", { params, body: contest });
    const [troll, neighbor] = [await server.guest("Troll"), await server.guest("Neighbor")];
    const body = { name: "Rude name", description: "Rude words", units: [0] };
    const draw = async () => (await troll.call("POST /api/proceedings/{id}/communities", { params, body })).id;
    const [community, withdrawn] = [await draw(), await draw()];
    await report(neighbor, "community", withdrawn);
    const removal = { params: { ...params, communityId: withdrawn }, body: {} };
    await troll.call("POST /api/proceedings/{id}/communities/{communityId}/removal", removal);
    expect(await queued(withdrawn)).toBeUndefined();

    await advanceTo("plans");
    const entry = (await send(troll, SQUARE_PLANS.rows, { name: "Rude name", statement: "Rude words" })).body.id;
    const sealed = (await send(troll, SQUARE_PLANS.columns, { kind: "trial" })).body.id;
    expect((await report(neighbor, "entry", sealed)).status).toBe(404);

    for (const [kind, id] of Object.entries({ community, entry })) {
      await report(neighbor, kind, id);
      expect(await queued(id)).toMatchObject({ kind, text: "Rude name\nRude words", proceedingId: params.id });
      await decide({ action: "hide", kind, id, reason: `An abusive ${kind}` });
      expect(await queued(id)).toBeUndefined();
      expect(JSON.stringify(await read())).toContain(`An abusive ${kind}`);
      expect((await decide({ action: "show", kind, id })).status).toBe(400);
    }
    expect(await neighbor.call("GET /api/proceedings/{id}/communities", { params })).toEqual([]);
    expect((await entries()).map(({ id }) => id)).toEqual([sealed]);
  });

  it("hides a reported comment with a logged reason, and can show it again", async () => {
    const { owner, say, readBy } = await newPlan("public");
    const troll = await server.guest("Troll");
    const id = (await say(troll, "An insult")).body.commentId;
    await report(owner, "comment", id);
    await report(owner, "comment", id);
    expect(await queued(id)).toMatchObject({ text: "An insult", reports: [{ reporter: "Ada", reason: "Rude" }] });

    expect((await decide({ action: "hide", kind: "comment", id })).status).toBe(400);
    await decide({ action: "hide", kind: "comment", id, reason: "Abuse" });
    await troll.attempt("PATCH /api/comments/{id}", { params: { id }, body: { text: "An insult, again" } });
    expect(await readBy(owner)).not.toContain("insult");
    const context = await owner.attempt("GET /api/comments/{id}/context", { params: { id } });
    expect(JSON.stringify(context.body)).not.toContain("insult");
    expect(await queued(id)).toBeUndefined();
    const [logged] = await staff.call("GET /api/moderation/log");
    expect(logged).toMatchObject({ action: "hide", targetId: id, moderator: "Sam", reason: "Abuse", inForce: true });

    await decide({ action: "show", kind: "comment", id });
    expect(await readBy(server.nobody)).toContain("insult");
  });

  it("takes a hidden plan from the public, whatever its owner does, and leaves it to its members", async () => {
    const { owner, id, params } = await newPlan("public");
    const [member, passerBy] = [await server.member(owner, id), await server.nobody.join(id)];
    await decide({ action: "hide", kind: "plan", id, reason: "Its name" });
    expect(await passerBy.closed()).toBe("signedOut");
    await owner.call("PATCH /api/plans/{id}", { params, body: { visibility: "public" } });
    expect(JSON.stringify(await server.nobody.call("GET /api/public-plans"))).not.toContain(id);
    expect(await member.call("GET /api/plans/{id}", { params })).toMatchObject({ hidden: true, mayEdit: true });
    await decide({ action: "show", kind: "plan", id });
    expect((await server.nobody.attempt("GET /api/plans/{id}", { params })).status).toBe(200);
  });

  it("reaches into a shared plan only for what a member has reported", async () => {
    const { owner, say } = await newPlan("shared");
    const id = (await say(owner, "Between us")).body.commentId;
    const hide = { action: "hide", kind: "comment", id, reason: "Abuse" };
    expect((await report(await server.guest(), "comment", id)).status).toBe(404);
    expect((await decide(hide)).status).toBe(404);
    await report(owner, "comment", id);
    expect((await decide(hide)).status).toBe(204);
  });

  it("blocks a citizen at once, on open sockets too, but not an official", async () => {
    const { owner, id, say, readBy } = await newPlan("public");
    const troll = await server.member(owner, id);
    const live = await troll.join(id);
    await decide({ action: "block", kind: "person", id: troll.id, reason: "Spam" });
    live.paint(1, [0]);
    expect(await live.closed()).toBe("forbidden");
    expect((await say(troll, "Spam")).key).toBe("access.blocked");
    await decide({ action: "unblock", kind: "person", id: troll.id });
    await say(troll, "Sorry");
    expect(await readBy(owner)).toContain("Sorry");

    const official = await server.account("council");
    expect((await decide({ action: "block", kind: "person", id: official.id, reason: "No" })).status).toBe(409);
    expect((await official.call("GET /api/me")).person.blocked).toBe(false);
  });

  it("can hold citizens' public comments, and their edits, for approval", async () => {
    await staff.call("PUT /api/moderation/settings", { body: { approveComments: true } });
    const [open, closed] = [await newPlan("public"), await newPlan("shared")];
    const id = (await open.say(open.owner, "Held words")).body.commentId;
    await open.say(staff, "Official words");
    expect(await open.readBy(server.nobody)).toMatch(/^(?!.*Held words).*Official words/);
    expect(await open.readBy(open.owner)).toContain("Held words");
    expect(await queued((await closed.say(closed.owner, "Between us")).body.commentId)).toBeUndefined();

    expect(await queued(id)).toMatchObject({ pending: true });
    await decide({ action: "show", kind: "comment", id });
    expect(await open.readBy(server.nobody)).toContain("Held words");
    await open.owner.call("PATCH /api/comments/{id}", { params: { id }, body: { text: "Swapped words" } });
    expect(await open.readBy(server.nobody)).not.toContain("Swapped words");
  });
});
