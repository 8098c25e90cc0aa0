import { eq } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { databaseKinds } from "../../../../test/support/databases.ts";
import { startTestServer, type TestServer } from "../../../../test/support/server.ts";
import { until } from "../../../../test/support/until.ts";
import { ALLOWANCES, spend } from "./spend.ts";
import { sessions, spending } from "./tables.ts";

const password = "correct horse battery";
const longAgo = new Date(0);

describe.each(databaseKinds())("people on %s", (database) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer({ database, runStartTasks: true });
  });
  afterAll(() => server.stop());

  const whoIs = async (visitor) => (await visitor.call("GET /api/me")).person;
  const signIn = (visitor, body) => visitor.attempt("POST /api/sessions", { body });
  async function signUp(name: string, from = server.nobody) {
    const body = { name, email: `${name}@Example.org`, password };
    return { ...server.as(await from.call("POST /api/accounts", { body })), email: body.email };
  }

  it("makes the first organiser once, by the printed link, and never loses the last one", async () => {
    const code = await until(() => /\/setup#(\S+)/.exec(server.printed.join("\n"))?.[1]);
    const claim = (visitor, code) => visitor.attempt("POST /api/first-organiser", { body: { code } });
    const [first, second] = [await server.account(), await server.account()];
    expect((await claim(await server.guest(), code)).key).toBe("account.needed");
    expect((await claim(first, "a guess")).status).toBe(410);
    const claims = await Promise.all([claim(first, code), claim(second, code)]);
    expect(claims.map(({ status }) => status).sort()).toEqual([204, 410]);

    const [organiser, other] = claims[0].status === 204 ? [first, second] : [second, first];
    const give = ({ id }, role) => organiser.attempt("PUT /api/people/{id}/role", { params: { id }, body: { role } });
    expect((await give(organiser, "staff")).key).toBe("people.lastOrganiser");
    expect((await give(await server.guest(), "staff")).key).toBe("people.isGuest");
    await give(other, "organiser");
    await give(organiser, "citizen");
    expect([(await whoIs(organiser)).role, (await whoIs(other)).role]).toEqual(["citizen", "organiser"]);
    expect((await give(organiser, "organiser")).status).toBe(403);
  });

  it("knows a guest by a cookie that works over plain HTTP, and only from this site's pages", async () => {
    const { headers, body } = await server.nobody.attempt("POST /api/guests", { body: { name: " Ada " } });
    expect(headers.get("set-cookie")).toMatch(/HttpOnly/);
    expect(headers.get("set-cookie")).not.toMatch(/Secure/);
    const cookie = headers.get("set-cookie").split(";")[0];
    const rename = (origin: string, name: string) =>
      server.nobody.attempt("PATCH /api/me", { headers: { cookie, origin }, body: { name } });
    expect((await rename("http://elsewhere.example", "Eve")).key).toBe("http.otherOrigin");
    expect(await whoIs(server.as(body))).toMatchObject({ name: "Ada", email: null, role: "citizen" });
    await rename(server.url, "Ada L.");
    expect((await whoIs(server.as(body))).name).toBe("Ada L.");
    expect(JSON.stringify(await server.services.db.select().from(sessions))).not.toContain(body.token);
  });

  it.each(["", "   ", "x".repeat(61), "nul\0"])("refuses the name %j", async (name) => {
    expect((await server.nobody.attempt("POST /api/guests", { body: { name } })).status).toBe(400);
  });

  it("lets a guest become an account, or sign in to one, and keep their plans", async () => {
    const guest = await server.guest();
    const firstPlan = await server.plan(guest);
    const account = await signUp("bo", guest);
    expect(account.id).toBe(guest.id);
    expect(await whoIs(guest)).toBeNull();
    const again = { name: "Bo", email: "BO@example.org", password };
    expect((await server.nobody.attempt("POST /api/accounts", { body: again })).key).toBe("account.emailTaken");

    const onPhone = await server.member(account, firstPlan, "viewer");
    const secondPlan = await server.plan(onPhone);
    await onPhone.call("POST /api/plans/{id}/meeting", { params: { id: secondPlan } });
    expect((await signIn(onPhone, { ...again, password: "not the password" })).key).toBe("account.wrongPassword");
    const signedIn = server.as((await signIn(onPhone, again)).body);
    expect(await signedIn.call("GET /api/plans")).toMatchObject([
      { id: secondPlan, role: "owner" },
      { id: firstPlan, role: "owner" },
    ]);
    expect(await signedIn.call("GET /api/plans/{id}/members", { params: { id: firstPlan } })).toEqual([]);
    const { meeting } = await signedIn.call("GET /api/plans/{id}/meeting", { params: { id: secondPlan } });
    expect(meeting.presenter.id).toBe(account.id);
  });

  it("ends a token, and its open socket, at sign-out or when it lapses", async () => {
    const [leaver, lapsed] = [await server.guest(), await server.guest()];
    const live = await leaver.join(await server.plan(leaver));
    await leaver.call("DELETE /api/sessions/current");
    expect(await live.closed()).toBe("signedOut");
    await server.services.db.update(sessions).set({ expiresAt: longAgo }).where(eq(sessions.userId, lapsed.id));
    expect([await whoIs(leaver), await whoIs(lapsed)]).toEqual([null, null]);
  });

  it("changes a password by the old one or by a link that works once, and signs other devices out", async () => {
    const account = await signUp("cy");
    const change = (current) =>
      account.attempt("PUT /api/me/password", { body: { current, password: "a second one" } });
    expect((await change("a wrong guess")).key).toBe("account.wrongCurrent");
    const changed = server.as((await change(password)).body);
    expect(await whoIs(account)).toBeNull();

    const organiser = await server.account("organiser");
    const { code } = await organiser.call("POST /api/people/{id}/password-reset", { params: { id: account.id } });
    const reset = () => server.nobody.attempt("POST /api/password-resets", { body: { code, password: "a third one" } });
    expect((await reset()).body.id).toBe(account.id);
    expect((await reset()).key).toBe("account.deadResetLink");
    expect(await whoIs(changed)).toBeNull();
    expect((await signIn(server.nobody, { email: account.email, password: "a third one" })).status).toBe(200);

    await spend(server.services.db, { id: account.id, role: "citizen" }, "passwords", ALLOWANCES.passwords);
    expect((await signIn(server.nobody, { email: account.email, password: "a third one" })).status).toBe(429);
  });

  it.each([
    ["plans", "POST /api/plans", () => ({ regionId: server.regionId, name: "One more" })],
    ["comments", "POST /api/plans/{id}/threads", () => ({ anchor: { kind: "plan" }, text: "One more" })],
    ["searches", "POST /api/plans/{id}/suggestions", () => ({ intent: "complete" })],
    ["reports", "POST /api/reports", (id) => ({ kind: "plan", id, reason: "One more" })],
  ] as const)("limits %s for one person", async (allowance, route, bodyFor) => {
    const busy = await server.guest();
    const id = await server.plan(busy);
    await spend(server.services.db, { id: busy.id, role: "citizen" }, allowance, ALLOWANCES[allowance]).catch(() => {});
    const { status, body } = await busy.attempt(route, { params: { id }, body: bodyFor(id) });
    expect([status, body.reason.key]).toEqual([429, "access.tooMany"]);
    expect(body.retryAfter).toBeGreaterThan(0);
  });

  it("counts requests that race, spares others at the same address, and forgets after the window", async () => {
    const { db } = server.services;
    const [busy, neighbor] = [await server.guest(), await server.guest()];
    const start = (visitor) => visitor.attempt("POST /api/plans", { body: { regionId: server.regionId, name: "P" } });
    await spend(db, { id: busy.id, role: "citizen" }, "plans", ALLOWANCES.plans - 2);
    const answers = await Promise.all([busy, busy, busy, busy].map(start));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 429, 429]);
    expect((await start(neighbor)).status).toBe(200);
    await db.update(spending).set({ since: longAgo }).where(eq(spending.personId, busy.id));
    expect((await start(busy)).status).toBe(200);
  });

  it("finds people by what was typed, wildcards and all", async () => {
    const staff = await server.account("staff");
    await server.guest("100% Dee");
    await server.guest("1000 Eli");
    expect(await staff.call("GET /api/people", { query: { search: "0%" } })).toMatchObject([{ name: "100% Dee" }]);
    expect((await staff.call("GET /api/people")).every(({ email }) => email)).toBe(true);
  });
});
