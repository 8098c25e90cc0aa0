import { eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { type PlanRow, plans } from "./tables.ts";

/** Checks no access: that is the policy's work. */
export async function findPlan(db: Db, id: string): Promise<PlanRow> {
  const [plan] = await db.select().from(plans).where(eq(plans.id, id));
  if (!plan) throw new Refusal(404, "access.notFound");
  return plan;
}

/** The plan that holds the members, links and meeting: for a table, the room's. */
export const roomIdOf = (plan: PlanRow): string => (plan.kind === "table" && plan.parentId ? plan.parentId : plan.id);
