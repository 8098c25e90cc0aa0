import { isStaff } from "@wardroom/schema/roles";
import type { Db } from "../db/database.ts";
import type { Person } from "../people/person.ts";
import { planAccess } from "../policy/plan-access.ts";
import { moderationSettings } from "./tables.ts";

export async function approvesComments(db: Db): Promise<boolean> {
  const [settings] = await db.select().from(moderationSettings);
  return settings?.approveComments ?? false;
}

/** Whether a new or edited comment waits for a moderator. Only what the public can read ever does. */
export async function needsApproval(
  db: Db,
  person: Person,
  { planId }: { planId?: string | null; proceedingId?: string | null },
): Promise<boolean> {
  if (isStaff(person) || person.role === "council" || !(await approvesComments(db))) return false;
  return !planId || (await planAccess(db, null, planId)).role !== null;
}
