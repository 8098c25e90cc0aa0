import { atLeast, isStaff } from "@wardroom/schema/roles";
import type { Access, Route } from "@wardroom/schema/routes/route";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import type { Person } from "../people/person.ts";
import type { Services } from "../services.ts";
import { type PlanAccess, planAccess } from "./plan-access.ts";
import { authorizeProceeding, isVersionPublished } from "./proceeding.ts";
import { findScope } from "./scope.ts";

type PlanNeed = Extract<Access, "view" | "comment" | "edit" | "own">;

const isPlanNeed = (access: Access): access is PlanNeed => ["view", "comment", "edit", "own"].includes(access);

/** A stranger learns nothing from it, not even whether the thing exists. */
const unseen = (person: Person | null) =>
  person ? new Refusal(404, "access.notFound") : new Refusal(401, "access.signInToSee");

/** For a plan that is named in a body or a job rather than in the path. */
export async function requirePlanAccess(
  db: Db,
  person: Person | null,
  planId: string,
  need: PlanNeed,
): Promise<PlanAccess> {
  const access = await planAccess(db, person, planId);
  if (!access.role) throw unseen(person);
  if (need === "view") return access;
  if (!person) throw new Refusal(401, "access.needName");
  if (person.blocked) throw new Refusal(403, "access.blocked");
  if (need === "comment" && !atLeast(access.role, "commenter")) throw new Refusal(403, "access.needCommenter");
  if (need === "edit" && !access.mayEdit) throw new Refusal(403, access.paused ? "access.paused" : "access.needEditor");
  if (need === "own" && access.role !== "owner") throw new Refusal(403, "access.needOwner");
  return access;
}

function requireSiteRole(person: Person | null, access: Access, changes: boolean): void {
  if (access === "anyone" || (access === "view" && !changes)) return;
  if (!person) throw new Refusal(401, "access.needName");
  if (person.blocked && (changes || access !== "person")) throw new Refusal(403, "access.blocked");
  const allowed =
    access === "staff"
      ? isStaff(person)
      : access === "organiser" || access === "council"
        ? person.role === access
        : true;
  if (!allowed) throw new Refusal(403, "access.needRole", { role: access });
}

/**
 * Throws a Refusal unless the person may call the route, whose `key` is "METHOD /path". Whatever its `access`, a
 * route under a plan, or under something that belongs to one, is closed to those who cannot see that plan.
 */
export async function authorize(
  services: Services,
  person: Person | null,
  { access }: Pick<Route, "access">,
  params: Partial<Record<string, string>>,
  key: string,
): Promise<void> {
  const { db } = services;
  const [method, path] = key.split(" ");
  requireSiteRole(person, access, method !== "GET");

  const scope = await findScope(db, path, params.id);
  if (scope === "site") {
    if (isPlanNeed(access)) throw new Error(`${key} asks for "${access}" access, but its path names no plan.`);
    return;
  }
  if (!scope) throw unseen(person);
  if ("proceedingId" in scope) return authorizeProceeding(db, person, scope.proceedingId, access);
  const need = isPlanNeed(access) ? access : "view";
  if (need === "view" && scope.versionId && (await isVersionPublished(db, scope.versionId))) return;
  await requirePlanAccess(db, person, scope.planId, need);
}
