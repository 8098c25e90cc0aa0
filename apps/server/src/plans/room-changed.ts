import { and, eq } from "drizzle-orm";
import type { Services } from "../services.ts";
import { plans } from "./tables.ts";

/** A plan and its tables, which share its people. */
export async function roomPlanIds({ db }: Services, planId: string): Promise<string[]> {
  const tables = await db
    .select({ id: plans.id })
    .from(plans)
    .where(and(eq(plans.parentId, planId), eq(plans.kind, "table")));
  return [planId, ...tables.map(({ id }) => id)];
}

/** After a change of access: the open sockets of the plan and its tables follow, and their pages fetch `topic` again. */
export async function roomChanged(services: Services, planId: string, topic: string): Promise<void> {
  for (const id of await roomPlanIds(services, planId)) {
    await services.rooms.recheck(id);
    services.rooms.announce(id, topic);
  }
}
