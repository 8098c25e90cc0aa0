import { and, eq, inArray, notInArray } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { meetings } from "../meetings/tables.ts";
import { members, plans } from "./tables.ts";

/** Gives an account the plans that a guest owns or has joined. Their strokes and comments keep the guest's name. */
export function handOverPlans(db: Db, guestId: string, accountId: string): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.update(plans).set({ ownerId: accountId }).where(eq(plans.ownerId, guestId));
    await tx.update(meetings).set({ presenterId: accountId }).where(eq(meetings.presenterId, guestId));
    const joinedAlready = tx.select({ id: members.planId }).from(members).where(eq(members.personId, accountId));
    await tx
      .update(members)
      .set({ personId: accountId })
      .where(and(eq(members.personId, guestId), notInArray(members.planId, joinedAlready)));
    const owned = tx.select({ id: plans.id }).from(plans).where(eq(plans.ownerId, accountId));
    await tx.delete(members).where(and(eq(members.personId, accountId), inArray(members.planId, owned)));
  });
}
