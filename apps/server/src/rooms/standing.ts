import type { CloseReason } from "@wardroom/schema/plan/socket";
import type { PlanRole } from "@wardroom/schema/roles";
import { and, eq, gt, inArray } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { hashToken } from "../people/secrets.ts";
import { people, sessions } from "../people/tables.ts";
import { planAccessFor } from "../policy/plan-access.ts";

export interface Credential {
  token?: string;
  /** Whether the token must be good. A visitor with a stale cookie may still watch a public plan. */
  required: boolean;
}

/** Who is on a socket, and what they may do with its plan. */
export interface Standing {
  person: { id: string; name: string } | null;
  role: PlanRole;
  mayEdit: boolean;
  paused: boolean;
}

async function peopleByToken(db: Db, hashes: string[]) {
  if (hashes.length === 0) return new Map<string, never>();
  const rows = await db
    .select({ hash: sessions.token, person: { id: people.id, name: people.name } })
    .from(sessions)
    .innerJoin(people, eq(people.id, sessions.userId))
    .where(and(inArray(sessions.token, hashes), gt(sessions.expiresAt, new Date())));
  return new Map(rows.map(({ hash, person }) => [hash, person]));
}

/** For each credential its standing, or why it has none. A whole room costs the same few queries as one socket. */
export async function standingsOf(
  db: Db,
  planId: string,
  credentials: Credential[],
): Promise<(Standing | CloseReason)[]> {
  const hashes = credentials.map(({ token }) => (token ? hashToken(token) : ""));
  const known = await peopleByToken(db, hashes.filter(Boolean));
  const visitors = hashes.map((hash) => known.get(hash) ?? null);
  const accesses = await planAccessFor(
    db,
    visitors.map((person) => person?.id ?? null),
    planId,
  );
  return visitors.map((person, index) => {
    const access = accesses.get(person?.id ?? null);
    if (!person && (credentials[index].required || !access?.role)) return "signedOut";
    return access?.role ? { person, role: access.role, mayEdit: access.mayEdit, paused: access.paused } : "noAccess";
  });
}
