import { and, eq, inArray } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { members } from "../plans/tables.ts";

/** Those of these people who are still editors of the plan, in the order in which they joined. */
export async function editorsAmong(db: Db, planId: string, personIds: string[]): Promise<string[]> {
  if (personIds.length === 0) return [];
  const { personId, role, removed, createdAt } = members;
  const editors = await db
    .select({ id: personId })
    .from(members)
    .where(and(eq(members.planId, planId), inArray(personId, personIds), eq(role, "editor"), eq(removed, false)))
    .orderBy(createdAt, personId);
  return editors.map(({ id }) => id);
}
