import { and, eq, lt } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import { type Person, personColumns } from "./person.ts";
import { hashToken, newToken } from "./secrets.ts";
import { people, sessions } from "./tables.ts";

const DAY_SECONDS = 86_400;

/** A guest has no other way back to their work, so their token lasts as long as a browser keeps a cookie. */
export const sessionSeconds = ({ email }: Pick<Person, "email">): number => (email ? 30 : 400) * DAY_SECONDS;

const expiry = (person: Pick<Person, "email">) => new Date(Date.now() + sessionSeconds(person) * 1000);

export async function startSession(db: Db, person: Pick<Person, "id" | "email">): Promise<string> {
  const token = newToken();
  await db
    .insert(sessions)
    .values({ id: nanoid(), userId: person.id, token: hashToken(token), expiresAt: expiry(person) });
  return token;
}

/** Starts the token's lifetime again, at most once a day. Says whether it did. */
export async function renewSession(db: Db, person: Person, token: string): Promise<boolean> {
  const renewed = await db
    .update(sessions)
    .set({ expiresAt: expiry(person), updatedAt: new Date() })
    .where(and(eq(sessions.token, hashToken(token)), lt(sessions.updatedAt, new Date(Date.now() - DAY_SECONDS * 1000))))
    .returning({ id: sessions.id });
  return renewed.length > 0;
}

export async function endSession(db: Db, token: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.token, hashToken(token)));
}

export async function endSessionsOf(db: Db, personId: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.userId, personId));
}

export async function createGuest(db: Db, name: string): Promise<{ person: Person; token: string }> {
  // Every entry of a plan's document carries this id, so it is short.
  const [person] = await db
    .insert(people)
    .values({ id: nanoid(12), name })
    .returning(personColumns);
  return { person, token: await startSession(db, person) };
}
