import { eq } from "drizzle-orm";
import type { Context } from "hono";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { handOverPlans } from "../plans/hand-over.ts";
import { checkPassword, createAccount, setPassword } from "./accounts.ts";
import { clearSessionCookie, cookieToken, setSessionCookie } from "./cookie.ts";
import { tokenOf } from "./identify.ts";
import { redeemCode } from "./one-time-codes.ts";
import { type Person, personColumns } from "./person.ts";
import { createGuest, endSession, endSessionsOf, renewSession, startSession } from "./sessions.ts";
import { people } from "./tables.ts";

/** What people do about themselves. */
export const accountRoutes: Feature = (api, { db, rooms, settings }) => {
  async function signIn(context: Context, person: Person) {
    const token = await startSession(db, person);
    setSessionCookie(context, settings, person, token);
    return { id: person.id, token };
  }

  api.handle("POST /api/guests", async ({ body, context }) => {
    const { person, token } = await createGuest(db, body.name);
    setSessionCookie(context, settings, person, token);
    return { id: person.id, token };
  });

  api.handle("POST /api/accounts", async ({ body, person, context }) => {
    if (person?.blocked) throw new Refusal(403, "access.blocked");
    const account = await createAccount(db, person, body);
    // A guest's token lasts far longer than an account's should.
    await endSessionsOf(db, account.id);
    const answer = await signIn(context, account);
    if (person && person.name !== account.name) await rooms.recheck();
    return answer;
  });

  api.handle("POST /api/sessions", async ({ body, person, context }) => {
    const account = await checkPassword(db, body.email, body.password);
    if (person && !person.email && !person.blocked) {
      await handOverPlans(db, person.id, account.id);
      await rooms.recheck();
    }
    return signIn(context, account);
  });

  api.handle("DELETE /api/sessions/current", async ({ context, person }) => {
    const token = tokenOf(context.req.raw);
    clearSessionCookie(context);
    if (!token || !person) return;
    await endSession(db, token);
    await rooms.recheck();
  });

  api.handle("GET /api/me", async ({ person, context }) => {
    const token = tokenOf(context.req.raw);
    const renewed = person && token && (await renewSession(db, person, token));
    if (renewed && token === cookieToken(context.req.raw)) setSessionCookie(context, settings, person, token);
    return { person };
  });

  api.handle("PATCH /api/me", async ({ body, person }) => {
    await db.update(people).set({ name: body.name }).where(eq(people.id, person.id));
    await rooms.recheck();
  });

  api.handle("PUT /api/me/password", async ({ body, person, context }) => {
    if (!person.email) throw new Refusal(409, "account.needed");
    await checkPassword(db, person.email, body.current).catch((error) => {
      throw error instanceof Refusal && error.status === 401 ? new Refusal(400, "account.wrongCurrent") : error;
    });
    await setPassword(db, person.id, body.password);
    await rooms.recheck();
    return signIn(context, person);
  });

  api.handle("POST /api/password-resets", async ({ body, context }) => {
    const personId = await redeemCode(db, "password", body.code);
    if (!personId) throw new Refusal(410, "account.deadResetLink");
    await setPassword(db, personId, body.password);
    await rooms.recheck();
    const [account] = await db.select(personColumns).from(people).where(eq(people.id, personId));
    return signIn(context, account);
  });
};
