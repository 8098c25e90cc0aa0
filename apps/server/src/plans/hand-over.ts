import { and, eq, notInArray } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { members, plans } from "./tables.ts";

/** Gives an account the plans that a guest owns or has joined. Their strokes and comments keep the guest's name. */
export function handOverPlans(db: Db, guestId: string, accountId: string): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.update(plans).set({ ownerId: accountId }).where(eq(plans.ownerId, guestId));
    const joinedAlready = tx.select({ id: members.planId }).from(members).where(eq(members.personId, accountId));
    await tx
      .update(members)
      .set({ personId: accountId })
      .where(and(eq(members.personId, guestId), notInArray(members.planId, joinedAlready)));
  });
}
