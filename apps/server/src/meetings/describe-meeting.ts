import type { Meeting } from "@wardroom/schema/routes/meeting";
import { eq, inArray } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { people } from "../people/tables.ts";
import { findPlan } from "../plans/find-plan.ts";
import { workingInvites } from "../plans/invites.ts";
import { invites, memberIs, members, plans } from "../plans/tables.ts";
import { planAccess } from "../policy/plan-access.ts";
import { editorsAmong } from "./editors.ts";
import type { MeetingRow } from "./tables.ts";

/** Null once the link is dead, as every link of a private plan is. */
export async function joinCode(db: Db, { planId, inviteId }: MeetingRow): Promise<string | null> {
  if ((await findPlan(db, planId)).visibility === "private") return null;
  const [invite] = await workingInvites(db, eq(invites.id, inviteId));
  return invite?.code ?? null;
}

async function namesOf(db: Db, table: typeof people | typeof plans, ids: string[]) {
  if (ids.length === 0) return [];
  const rows = await db.select({ id: table.id, name: table.name }).from(table).where(inArray(table.id, ids));
  return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

export async function describeMeeting(db: Db, meeting: MeetingRow, person: { id: string } | null): Promise<Meeting> {
  const { planId, brush, tableIds } = meeting;
  const [presenter] = await namesOf(db, people, [meeting.presenterId]);
  const [seat] =
    person && tableIds.length > 0 ? await db.select().from(members).where(memberIs(planId, person.id)) : [];
  const { role } = await planAccess(db, person, planId);
  return {
    planId,
    presenter,
    brush,
    holders: await namesOf(db, people, await editorsAmong(db, planId, meeting.holders)),
    tables: await namesOf(db, plans, tableIds),
    myTableId: tableIds.find((id) => id === seat?.tableId) ?? null,
    code: role === "owner" ? await joinCode(db, meeting) : null,
  };
}
