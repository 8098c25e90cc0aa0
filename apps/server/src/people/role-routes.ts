import { and, asc, eq, ilike, isNotNull, or, sql } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { issueCode, redeemCode } from "./one-time-codes.ts";
import { type Person, personColumns } from "./person.ts";
import { people } from "./tables.ts";

const MOST_LISTED = 200;

const organisers = (db: Db) =>
  db
    .select({ id: people.id })
    .from(people)
    .where(and(eq(people.role, "organiser"), eq(people.blocked, false)));

async function requireAccount(db: Db, id: string): Promise<Person> {
  const [found] = await db.select(personColumns).from(people).where(eq(people.id, id));
  if (!found) throw new Refusal(404, "people.unknown");
  if (!found.email) throw new Refusal(409, "people.isGuest", { name: found.name });
  return found;
}

/** The first organiser, and what organisers do about others. */
export const roleRoutes: Feature = (api, { db, afterStart, exclusively }) => {
  afterStart(async ({ url, print }) => {
    if ((await organisers(db)).length > 0) return;
    // After the #, the code stays out of every log and Referer header.
    print(`To become the first organiser, open ${url}/setup#${await issueCode(db, "organiser")}`);
  });

  api.handle("POST /api/first-organiser", async ({ body, person }) => {
    if (!person.email) throw new Refusal(409, "account.needed");
    await exclusively("roles", async () => {
      const valid = (await organisers(db)).length === 0 && (await redeemCode(db, "organiser", body.code)) !== undefined;
      if (!valid) throw new Refusal(410, "account.deadSetupLink");
      await db.update(people).set({ role: "organiser" }).where(eq(people.id, person.id));
    });
  });

  api.handle("GET /api/people", ({ query: { search } }) => {
    const pattern = search && `%${search.replace(/[\\%_]/g, "\\$&")}%`;
    return db
      .select(personColumns)
      .from(people)
      .where(
        pattern
          ? or(ilike(people.name, pattern), ilike(people.email, pattern))
          : or(isNotNull(people.email), eq(people.blocked, true)),
      )
      .orderBy(sql`${people.role} = 'citizen'`, sql`lower(${people.name})`, asc(people.id))
      .limit(MOST_LISTED);
  });

  api.handle("PUT /api/people/{id}/role", ({ params, body: { role } }) =>
    exclusively("roles", async () => {
      const account = await requireAccount(db, params.id);
      const others = (await organisers(db)).filter(({ id }) => id !== account.id);
      if (role !== "organiser" && others.length === 0) throw new Refusal(409, "people.lastOrganiser");
      if (role !== "citizen" && account.blocked) throw new Refusal(409, "people.isBlocked", { name: account.name });
      await db.update(people).set({ role }).where(eq(people.id, account.id));
    }),
  );

  api.handle("POST /api/people/{id}/password-reset", async ({ params }) => {
    const account = await requireAccount(db, params.id);
    return { code: await issueCode(db, "password", account.id) };
  });
};
