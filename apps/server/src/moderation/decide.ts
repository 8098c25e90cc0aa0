import type { Decision, Reportable } from "@wardroom/schema/routes/moderation";
import { and, eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import { comments } from "../comments/tables.ts";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import type { Person } from "../people/person.ts";
import { people } from "../people/tables.ts";
import { roomChanged } from "../plans/room-changed.ts";
import { plans } from "../plans/tables.ts";
import { requirePlanAccess } from "../policy/policy.ts";
import { during } from "../proceedings/sitting.ts";
import { removeCommunity, removeEntry } from "../proceedings/take-down.ts";
import type { Services } from "../services.ts";
import { moderationLog, reports } from "./tables.ts";
import { findTarget, type Target } from "./targets.ts";

const reportsOf = ({ kind, id }: Target) => and(eq(reports.targetKind, kind as Reportable), eq(reports.targetId, id));

/** A moderator reaches into a plan that is closed to them only for what has been brought to them. */
async function requireReach(db: Db, moderator: Person, target: Target): Promise<void> {
  if (!target.planId || target.inForce || target.pending || (await db.$count(reports, reportsOf(target))) > 0) return;
  await requirePlanAccess(db, moderator, target.planId, "view");
}

async function enforce(tx: Db, { kind, id, text }: Target, inForce: boolean): Promise<void> {
  if (kind === "plan") await tx.update(plans).set({ hidden: inForce }).where(eq(plans.id, id));
  if (kind === "comment")
    await tx
      .update(comments)
      .set({ status: inForce ? "hidden" : "visible" })
      .where(eq(comments.id, id));
  if (kind !== "person") return;
  const [{ role }] = await tx.update(people).set({ blocked: inForce }).where(eq(people.id, id)).returning();
  if (inForce && role !== "citizen") throw new Refusal(409, "moderation.hasRole", { name: text });
}

/** Carries out a decision and logs it, both or neither. */
export async function decide(services: Services, moderator: Person, { action, kind, id, reason = "" }: Decision) {
  const { db, rooms } = services;
  const target = await findTarget(db, kind, id);
  await requireReach(db, moderator, target);
  const { planId, proceedingId } = target;
  const record = async (tx: Db) => {
    if (kind !== "person") await tx.update(reports).set({ resolved: true }).where(reportsOf(target));
    await tx.insert(moderationLog).values({
      id: nanoid(),
      action,
      targetKind: kind,
      targetId: id,
      planId,
      proceedingId,
      moderatorId: moderator.id,
      reason,
    });
  };
  if (action === "hide" && proceedingId && (kind === "community" || kind === "entry")) {
    return during(services, proceedingId, "remove", async (sitting) => {
      const remove = kind === "entry" ? removeEntry : removeCommunity;
      if (!target.inForce) await remove(sitting, id, { by: moderator, reason });
      await record(sitting.db);
    });
  }
  await db.transaction(async (tx) => {
    if (action !== "dismiss") await enforce(tx, target, action === "hide" || action === "block");
    await record(tx);
  });
  if (kind === "person") await rooms.recheck();
  else if (kind === "plan") await roomChanged(services, id, "plans");
  else if (planId) rooms.announce(planId, "thread");
}
