import { and, eq, gt } from "drizzle-orm";
import type { Services } from "../services.ts";
import { cookieToken } from "./cookie.ts";
import { type Person, personColumns } from "./person.ts";
import { hashToken } from "./secrets.ts";
import { people, sessions } from "./tables.ts";

/** A bearer token wins over the cookie, even a bad one. Other schemes, such as a proxy's Basic, are not ours. */
export function tokenOf(request: Request): string | undefined {
  const bearer = /^Bearer\b\s*(.*)$/i.exec(request.headers.get("authorization") ?? "");
  return bearer ? bearer[1] : cookieToken(request);
}

/** Who sent the request; null without a token that is known and in date. */
export async function identify({ db }: Pick<Services, "db">, request: Request): Promise<Person | null> {
  const token = tokenOf(request);
  if (!token) return null;
  const [person] = await db
    .select(personColumns)
    .from(sessions)
    .innerJoin(people, eq(people.id, sessions.userId))
    .where(and(eq(sessions.token, hashToken(token)), gt(sessions.expiresAt, new Date())));
  return person ?? null;
}
