import type { PlanRole } from "@wardroom/schema/roles";
import { and, eq, inArray, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../db/database.ts";
import { meetings } from "../meetings/tables.ts";
import { people } from "../people/tables.ts";
import { members, type PlanRow, plans } from "../plans/tables.ts";

export interface PlanAccess {
  /** Null for someone who may not see the plan, and for a plan that does not exist. */
  role: PlanRole | null;
  mayEdit: boolean;
  /** An editor who may not paint just now, because of a meeting. */
  paused: boolean;
}

const NO_ACCESS: PlanAccess = { role: null, mayEdit: false, paused: false };

/** A plan, with the plan whose people it has: its parent for a table, and otherwise itself. */
interface Setting {
  plan: PlanRow;
  room: PlanRow;
  meeting: typeof meetings.$inferSelect | null;
}

interface Visitor {
  id: string;
  blocked: boolean;
  member: typeof members.$inferSelect | null;
}

function roleInRoom(room: PlanRow, visitor: Visitor | undefined): PlanRole | null {
  if (visitor?.id === room.ownerId) return "owner";
  const member = visitor?.member;
  const isPublic = room.visibility === "public" && !room.hidden;
  if (member?.removed) return isPublic ? "viewer" : null;
  if (member && (room.visibility !== "private" || member.role === "owner")) {
    // On a public plan anyone may comment, so a viewer's link takes nothing away; an owner's decision does.
    return isPublic && member.role === "viewer" && !member.roleFixed ? "commenter" : member.role;
  }
  if (!isPublic) return null;
  return visitor ? "commenter" : "viewer";
}

function decide({ plan, room, meeting }: Setting, visitor: Visitor | undefined): PlanAccess {
  const role = roleInRoom(room, visitor);
  if (!role) return NO_ACCESS;
  if (!visitor || visitor.blocked) return { ...NO_ACCESS, role: "viewer" };
  if (role === "owner") return { role, mayEdit: true, paused: false };
  if (role !== "editor") return { ...NO_ACCESS, role };

  const tablesInUse = meeting?.tableIds ?? [];
  if (plan.kind === "table" && !(visitor.member?.tableId === plan.id && tablesInUse.includes(plan.id))) {
    return { ...NO_ACCESS, role: "commenter" };
  }
  const hasBrush =
    !meeting || meeting.brush === "everyone" || (meeting.brush === "chosen" && meeting.holders.includes(visitor.id));
  // While the room is split, its own map rests.
  const mayEdit = hasBrush && (plan.kind === "table" || tablesInUse.length === 0);
  return { role, mayEdit, paused: !mayEdit };
}

const parents = alias(plans, "room");

async function readSetting(db: Db, planId: string): Promise<Setting | undefined> {
  const [setting] = await db
    .select({ plan: plans, room: parents, meeting: meetings })
    .from(plans)
    .innerJoin(
      parents,
      eq(parents.id, sql`case ${plans.kind} when 'table' then ${plans.parentId} else ${plans.id} end`),
    )
    .leftJoin(meetings, eq(meetings.planId, parents.id))
    .where(eq(plans.id, planId));
  return setting;
}

async function readVisitors(db: Db, personIds: string[], roomId: string): Promise<Map<string, Visitor>> {
  if (personIds.length === 0) return new Map();
  const visitors = await db
    .select({ id: people.id, blocked: people.blocked, member: members })
    .from(people)
    .leftJoin(members, and(eq(members.personId, people.id), eq(members.planId, roomId)))
    .where(inArray(people.id, personIds));
  return new Map(visitors.map((visitor) => [visitor.id, visitor]));
}

/** What each of these people may do with the plan now, in two queries however many they are. Null is a passer-by. */
export async function planAccessFor<Id extends string | null>(
  db: Db,
  personIds: readonly Id[],
  planId: string,
): Promise<Map<Id, PlanAccess>> {
  const setting = await readSetting(db, planId);
  if (!setting) return new Map(personIds.map((id) => [id, NO_ACCESS]));
  const known = [...new Set<string | null>(personIds)].filter((id) => id !== null);
  const visitors = await readVisitors(db, known, setting.room.id);
  return new Map(personIds.map((id) => [id, decide(setting, id === null ? undefined : visitors.get(id))]));
}

export async function planAccess(db: Db, person: { id: string } | null, planId: string): Promise<PlanAccess> {
  const id = person?.id ?? null;
  return (await planAccessFor(db, [id], planId)).get(id) ?? NO_ACCESS;
}
