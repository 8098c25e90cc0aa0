import type { ListedPlan } from "@wardroom/schema/routes/plan";
import { and, eq, inArray, or } from "drizzle-orm";
import { people } from "../people/tables.ts";
import type { Services } from "../services.ts";
import { roomIdOf } from "./find-plan.ts";
import { members, type PlanRow } from "./tables.ts";

export function listedPlan(plan: PlanRow, ownerName: string): ListedPlan {
  const { id, name, regionId, ownerId, visibility, archived, createdAt } = plan;
  const owner = { id: ownerId, name: ownerName };
  return { id, name, regionId, owner, visibility, archived, createdAt: createdAt.toISOString() };
}

/** Everyone whose name the plan's history has or may soon need. Those who only watch are known to its owners alone. */
export async function namedPeople({ db, rooms }: Services, plan: PlanRow): Promise<{ id: string; name: string }[]> {
  const authors = new Set([plan.ownerId]);
  for (const { by, cause } of (await rooms.read(plan.id)).changes) authors.add(by).add(cause?.author ?? by);
  const editors = db
    .select({ id: members.personId })
    .from(members)
    .where(and(eq(members.planId, roomIdOf(plan)), inArray(members.role, ["editor", "owner"])));
  return db
    .select({ id: people.id, name: people.name })
    .from(people)
    .where(or(inArray(people.id, [...authors]), inArray(people.id, editors)));
}
