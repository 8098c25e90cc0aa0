import { isSealed } from "@wardroom/schema/proceeding/contest";
import { phaseAt } from "@wardroom/schema/proceeding/phases";
import { isStaff } from "@wardroom/schema/roles";
import type { Access } from "@wardroom/schema/routes/route";
import { and, eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import type { Person } from "../people/person.ts";
import { entries, proceedings } from "../proceedings/tables.ts";

/** Proceedings are public. Anyone with a name may take part until one closes; only staff run it. */
export async function authorizeProceeding(
  db: Db,
  person: Person | null,
  proceedingId: string,
  access: Access,
): Promise<void> {
  const [found] = await db
    .select({ schedule: proceedings.schedule })
    .from(proceedings)
    .where(eq(proceedings.id, proceedingId));
  if (!found) throw new Refusal(404, "proceeding.notFound");
  if ((access === "edit" || access === "own") && !isStaff(person)) {
    throw new Refusal(403, "access.needRole", { role: "staff" });
  }
  if (access === "comment" && phaseAt(found.schedule, new Date()) === "closed") {
    throw new Refusal(409, "proceeding.over");
  }
}

/** A version that was put before a proceeding is open to all, even if its plan is private. */
export async function isVersionPublished(db: Db, versionId: string): Promise<boolean> {
  const published = await db
    .select({ kind: entries.kind, contest: proceedings.contest })
    .from(entries)
    .innerJoin(proceedings, eq(proceedings.id, entries.proceedingId))
    .where(and(eq(entries.versionId, versionId), eq(entries.removed, false)));
  return published.some(({ kind, contest }) => !isSealed(kind, contest));
}
