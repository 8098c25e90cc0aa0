import { eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { findPlan, roomIdOf } from "../plans/find-plan.ts";
import { type MeetingRow, meetings } from "./tables.ts";

/** The meeting that a plan or one of its tables is part of. */
export async function findMeeting(db: Db, planId: string): Promise<MeetingRow | undefined> {
  const roomId = roomIdOf(await findPlan(db, planId));
  const [meeting] = await db.select().from(meetings).where(eq(meetings.planId, roomId));
  return meeting;
}

export async function runningMeeting(db: Db, planId: string): Promise<MeetingRow> {
  const meeting = await findMeeting(db, planId);
  if (!meeting) throw new Refusal(409, "meeting.none");
  return meeting;
}
