import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseKinds } from "../../../../test/support/databases.ts";
import { startTestServer, type TestServer } from "../../../../test/support/server.ts";
import { until } from "../../../../test/support/until.ts";

describe.each(databaseKinds())("a meeting on %s", (database) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer({ database });
  });
  afterAll(() => server.stop());

  const accept = (visitor, code) => visitor.attempt("POST /api/invites/{code}/accept", { params: { code } });
  const mayEdit = async (visitor, id) => (await visitor.call("GET /api/plans/{id}", { params: { id } })).mayEdit;
  const firstUnits = async (visitor, id) => {
    const { assignment } = await visitor.call("GET /api/plans/{id}/assignment", { params: { id } });
    return [...unpackAssignment(assignment).slice(0, 4)];
  };
  async function draw(visitor, planId, district, units) {
    const live = await visitor.join(planId);
    live.paint(district, units);
    await live.saved();
    return live;
  }

  async function openMeeting() {
    const host = await server.guest("Host");
    const id = await server.plan(host, { csv: "id,district\nb0,1\nb1,1\n" });
    const ask = (route, input = {}) => host.attempt(route, { ...input, params: { id, ...input.params } });
    const { code } = (await ask("POST /api/plans/{id}/meeting")).body;
    const room = [await server.guest("Ana"), await server.guest("Ben"), await server.guest("Cy")];
    for (const resident of room) await accept(resident, code);
    const seenBy = async (visitor) => (await visitor.call("GET /api/plans/{id}/meeting", { params: { id } })).meeting;
    return { host, id, ask, code, room, seenBy };
  }

  it("shows its code to owners alone, and only while it works", async () => {
    const { host, id, ask, code, room, seenBy } = await openMeeting();
    const late = await server.guest();
    expect([(await seenBy(host)).code, (await seenBy(room[0])).code]).toEqual([code, null]);
    expect((await ask("POST /api/plans/{id}/meeting")).body.code).toBe(code);

    await ask("POST /api/plans/{id}/meeting", { body: { newLink: true } });
    expect((await accept(late, code)).key).toBe("invite.revoked");
    await ask("PATCH /api/plans/{id}", { body: { visibility: "private" } });
    expect((await seenBy(host)).code).toBeNull();
    const last = (await ask("POST /api/plans/{id}/meeting")).body.code;
    expect((await accept(await server.guest(), last)).status).toBe(200);

    await ask("DELETE /api/plans/{id}/meeting");
    expect((await accept(late, last)).key).toBe("invite.revoked");
    expect([await seenBy(host), await mayEdit(room[0], id)]).toEqual([null, true]);
  });

  it("pauses painting on open sockets, and hands the brush to a few", async () => {
    const { host, id, ask, room, seenBy } = await openMeeting();
    const [ana, ben, cy] = room;
    const brush = (brush, ...few) =>
      ask("PUT /api/plans/{id}/meeting/brush", { body: { brush, holders: few.map((holder) => holder.id) } });
    const whoMay = () => Promise.all([host, ...room].map((visitor) => mayEdit(visitor, id)));
    const live = await cy.join(id);

    await brush("nobody");
    expect(await whoMay()).toEqual([true, false, false, false]);
    await until(() => live.events.some((event) => event.mayEdit === false));
    live.paint(4, [0]);
    expect(await live.closed()).toBe("paused");
    expect(await firstUnits(host, id)).toEqual([1, 1, 0, 0]);

    await brush("chosen", ana, ben);
    expect(await whoMay()).toEqual([true, true, true, false]);
    expect((await brush("chosen", await server.guest())).key).toBe("meeting.notAnEditor");
    await ask("DELETE /api/plans/{id}/members/{personId}", { params: { personId: ben.id } });
    expect((await seenBy(cy)).holders).toEqual([{ id: ana.id, name: "Ana" }]);

    await brush("everyone");
    live.provider.connect();
    await live.saved();
    expect(await firstUnits(host, id)).toEqual([4, 1, 0, 0]);
  });

  it("splits into tables, where each paints only their own copy", async () => {
    const { host, id, ask, room, seenBy } = await openMeeting();
    const [ana, ben, cy] = room;
    const split = () => ask("POST /api/plans/{id}/tables", { body: { names: ["A", "B"], deal: [ana.id, ben.id] } });
    const answers = await Promise.all([split(), split()]);
    expect(answers.map(({ key }) => key).sort()).toEqual(["meeting.alreadySplit", undefined]);
    const [a, b] = (await seenBy(host)).tables.map((table) => table.id);
    const places = (visitor) => Promise.all([id, a, b].map((planId) => mayEdit(visitor, planId)));
    expect(await places(ana)).toEqual([false, true, false]);
    expect(await places(cy)).toEqual([false, false, false]);
    await cy.call("PUT /api/plans/{id}/meeting/seat", { params: { id }, body: { tableId: b } });
    expect(await places(cy)).toEqual([false, false, true]);
    expect((await (await server.guest()).attempt("GET /api/plans/{id}", { params: { id: a } })).status).toBe(404);

    await draw(ana, a, 2, [2]);
    await draw(ben, b, 3, [3]);
    await ask("DELETE /api/plans/{id}/tables");
    expect(await places(ana)).toEqual([true, false, false]);
    expect(await Promise.all([id, a, b].map((planId) => firstUnits(cy, planId)))).toEqual([
      [1, 1, 0, 0],
      [1, 1, 2, 0],
      [1, 1, 0, 3],
    ]);
    expect((await ask("GET /api/plans/{id}/tables")).body).toMatchObject([{ seated: 1 }, { seated: 2 }]);
  });

  it("removes a scribbler and takes back their work, at their table too, and nobody else's", async () => {
    const { host, id, ask, room } = await openMeeting();
    const [ana, , cy] = room;
    await draw(ana, id, 2, [2]);
    await draw(cy, id, 4, [0, 1, 2, 3]);
    await draw(ana, id, 3, [1]);
    const split = await ask("POST /api/plans/{id}/tables", { body: { names: ["A", "B"], deal: [cy.id] } });
    const [table] = split.body.tableIds;
    const live = await draw(cy, table, 2, [1]);

    await ask("DELETE /api/plans/{id}/members/{personId}", { params: { personId: cy.id }, query: { revert: true } });
    expect(await live.closed()).toBe("noAccess");
    expect(await firstUnits(host, id)).toEqual([1, 3, 2, 0]);
    // A table keeps the map that it was handed at the split.
    expect(await firstUnits(host, table)).toEqual([4, 3, 4, 4]);
  });
});
