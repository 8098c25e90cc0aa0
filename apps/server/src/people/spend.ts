import { isStaff } from "@wardroom/schema/roles";
import { sql } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import type { Person } from "./person.ts";
import { spending } from "./tables.ts";

const WINDOW_MINUTES = 10;

/** For each person in one window: more than anyone does by hand, and too few for one script to flood the site. */
export const ALLOWANCES = { comments: 120, plans: 120, searches: 60, reports: 60, passwords: 20 };
const STAFF_FACTOR = 10;

/** Counts one use, or refuses it. Never by address: a whole meeting shares one. */
export async function spend(
  db: Db,
  person: Pick<Person, "id" | "role">,
  allowance: keyof typeof ALLOWANCES,
  count = 1,
): Promise<void> {
  const now = new Date();
  const lapsed = sql`${spending.since} <= excluded.since - make_interval(mins => ${WINDOW_MINUTES})`;
  const [{ used, since }] = await db
    .insert(spending)
    .values({ personId: person.id, allowance, since: now, used: count })
    .onConflictDoUpdate({
      target: [spending.personId, spending.allowance],
      set: {
        used: sql`case when ${lapsed} then 0 else ${spending.used} end + excluded.used`,
        since: sql`case when ${lapsed} then excluded.since else ${spending.since} end`,
      },
    })
    .returning();
  const generous = isStaff(person) && allowance !== "passwords";
  if (used <= ALLOWANCES[allowance] * (generous ? STAFF_FACTOR : 1)) return;
  const retryAfter = Math.max(1, Math.ceil(WINDOW_MINUTES * 60 - (now.getTime() - since.getTime()) / 1000));
  throw new Refusal(429, "access.tooMany", { allowance, minutes: Math.ceil(retryAfter / 60) }, { retryAfter });
}
