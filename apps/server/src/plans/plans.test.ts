import { eq } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseKinds } from "../../../../test/support/databases.ts";
import { startTestServer, type TestServer } from "../../../../test/support/server.ts";
import { until } from "../../../../test/support/until.ts";
import { invites } from "./tables.ts";

describe.each(databaseKinds())("plans on %s", (database) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer({ database });
  });
  afterAll(() => server.stop());

  async function newPlan(start = {}) {
    const owner = await server.guest("Ada");
    const id = await server.plan(owner, start);
    const params = { id };
    return {
      owner,
      id,
      params,
      change: (body) => owner.attempt("PATCH /api/plans/{id}", { params, body }),
      invite: (role) => owner.call("POST /api/plans/{id}/invites", { params, body: { role } }),
      roleOf: async (visitor) => (await visitor.attempt("GET /api/plans/{id}", { params })).body.role,
    };
  }
  const accept = (visitor, { code }) => visitor.attempt("POST /api/invites/{code}/accept", { params: { code } });
  const rowsOf = async (visitor, id) =>
    (await visitor.call("GET /api/plans/{id}/assignment.csv", { params: { id } })).split(/\r?\n/).slice(0, 4);

  it("starts from a file, and copies with its names and locks for those who can see it", async () => {
    const { owner, id } = await newPlan({ csv: "id,district\nb0,1\nb2,3\n" });
    expect(await rowsOf(owner, id)).toEqual(["id,district", "b0,1", "b1,", "b2,3"]);
    const live = await owner.join(id);
    live.edit({ kind: "label", district: 1, name: "North" }, { kind: "lock", district: 3, units: [2] });
    await live.saved();

    await expect(server.plan(await server.guest(), { copyOf: id })).rejects.toThrow("404");
    const viewer = await server.member(owner, id, "viewer");
    const copy = (await viewer.join(await server.plan(viewer, { copyOf: id }))).state(16);
    expect([...copy.assignment.slice(0, 3)]).toEqual([1, 0, 3]);
    expect([copy.labels.get(1).name, Boolean(copy.locked[2])]).toEqual(["North", true]);
  });

  it.each([
    [{ csv: "id,district\nb0,1\nb0,2\n" }, /b0/],
    [{ csv: "id,district\nb0,1\nnowhere,1\n" }, /nowhere/],
    [{ map: "Atlantis" }, /Atlantis/],
    [{ csv: "id,district\n", map: "Atlantis" }, /only one/],
    [{ csv: "id,district\nb0,3\n", rules: { districts: 2, tolerance: 0.1 } }, /3/],
    [{ rules: { districts: 2, tolerance: 0.1, keepWhole: "parish" } }, /parish/],
  ])("refuses to start from %j, and says why", async (start, cause) => {
    const guest = await server.guest();
    await expect(server.plan(guest, start)).rejects.toThrow(new RegExp(`answered 4.*${cause.source}`));
    expect(await guest.call("GET /api/plans")).toEqual([]);
  });

  it("says which units a file left out", async () => {
    const body = { regionId: server.regionId, name: "P", csv: "id,district\nb0,1\nb1,1\n" };
    const { findings } = await (await server.guest()).call("POST /api/plans", { body });
    expect(findings.flatMap(({ units }) => units)).toEqual(Array.from({ length: 14 }, (_, unit) => unit + 2));
  });

  it("keeps the rules from dropping a district that is in use", async () => {
    const { change } = await newPlan({ csv: "id,district\nb0,3\n" });
    expect((await change({ rules: { districts: 2, tolerance: 0.1 } })).key).toBe("plans.districtInUse");
    expect((await change({ rules: { districts: 3, tolerance: 0.1 } })).status).toBe(204);
  });

  it("lets many in by one code, however it is typed, until it expires or is revoked", async () => {
    const { owner, id, params, invite, roleOf } = await newPlan();
    const [revoked, expired] = [await invite("editor"), await invite("viewer")];
    const [first, second, late] = [await server.guest(), await server.guest(), await server.guest()];
    const retyped = revoked.code.toUpperCase().replaceAll("0", "O").replace(/.{4}/g, "$& ");
    expect((await accept(first, revoked)).body).toEqual({ planId: id });
    await accept(second, { code: retyped });
    await accept(second, expired);

    await owner.call("DELETE /api/plans/{id}/invites/{inviteId}", { params: { id, inviteId: revoked.id } });
    const lapsed = { expiresAt: new Date(Date.now() - 1) };
    await server.services.db.update(invites).set(lapsed).where(eq(invites.id, expired.id));
    expect((await accept(late, revoked)).key).toBe("invite.revoked");
    expect((await accept(late, expired)).key).toBe("invite.expired");
    expect((await accept(late, { code: "aaaabbbbcccc" })).key).toBe("invite.unknown");
    expect(await owner.call("GET /api/plans/{id}/invites", { params })).toEqual([]);
    expect(await Promise.all([first, second, late].map(roleOf))).toEqual(["editor", "editor", undefined]);
  });

  it("does not let one plan's owner revoke another's link", async () => {
    const [mine, theirs] = [await newPlan(), await newPlan()];
    const invite = await theirs.invite("viewer");
    const params = { id: mine.id, inviteId: invite.id };
    expect((await mine.owner.attempt("DELETE /api/plans/{id}/invites/{inviteId}", { params })).status).toBe(404);
    expect((await accept(mine.owner, invite)).status).toBe(200);
  });

  it("takes a lost role from an open socket, and no link gives it back", async () => {
    const { owner, id, invite, roleOf } = await newPlan();
    const [link, member] = [await invite("editor"), await server.guest()];
    await accept(member, link);
    const params = { id, personId: member.id };
    const [painter, watcher] = [await member.join(id), await member.join(id)];

    await owner.call("PUT /api/plans/{id}/members/{personId}", { params, body: { role: "viewer" } });
    await until(() => painter.events.some((event) => event.role === "viewer" && !event.mayEdit));
    painter.paint(1, [0]);
    expect(await painter.closed()).toBe("forbidden");
    await accept(member, link);
    expect(await roleOf(member)).toBe("viewer");

    await owner.call("DELETE /api/plans/{id}/members/{personId}", { params });
    expect(await watcher.closed()).toBe("noAccess");
    expect((await accept(member, await invite("editor"))).key).toBe("invite.removed");
    expect(await member.call("GET /api/plans")).toEqual([]);
    expect(await rowsOf(owner, id)).toContain("b0,");

    await owner.call("PUT /api/plans/{id}/members/{personId}", { params, body: { role: "editor" } });
    expect(await roleOf(member)).toBe("editor");
  });

  it("lists a public plan, and shuts everyone out at once when it turns private", async () => {
    const { owner, id, params, change, invite, roleOf } = await newPlan();
    const [member, link] = [await server.member(owner, id), await invite("viewer")];
    const listed = async () => (await server.nobody.call("GET /api/public-plans")).map((plan) => plan.id);
    await change({ visibility: "public" });
    expect(await listed()).toEqual([id]);
    expect([await roleOf(server.nobody), await roleOf(await server.guest())]).toEqual(["viewer", "commenter"]);
    const sockets = [await server.nobody.join(id), await member.join(id)];
    const picture = await member.attempt("GET /api/plans/{id}/map.svg", { params });
    const again = { params, headers: { "if-none-match": picture.headers.get("etag") } };
    expect((await member.attempt("GET /api/plans/{id}/map.svg", again)).status).toBe(304);

    await change({ visibility: "private" });
    expect(await Promise.all(sockets.map((socket) => socket.closed()))).toEqual(["signedOut", "noAccess"]);
    expect((await member.attempt("GET /api/plans/{id}/map.svg", again)).status).toBe(404);
    expect((await accept(await server.guest(), link)).key).toBe("invite.revoked");
    expect(await listed()).toEqual([]);
  });
});
