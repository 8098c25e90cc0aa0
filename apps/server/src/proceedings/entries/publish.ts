import { scorePlan } from "@wardroom/engine/measures/scorer";
import { InputError } from "@wardroom/schema/messages/input-error";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { isContestEntry } from "@wardroom/schema/proceeding/contest";
import type { NewEntry } from "@wardroom/schema/proceeding/entry";
import { atLeast, isStaff } from "@wardroom/schema/roles";
import { and, eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import { Refusal } from "../../http/refusal.ts";
import type { Person } from "../../people/person.ts";
import { highestDistrict } from "../../plans/create-plan.ts";
import { requirePlanAccess } from "../../policy/policy.ts";
import type { Services } from "../../services.ts";
import { findVersion } from "../../versions/find-version.ts";
import { saveVersion } from "../../versions/save-version.ts";
import { requireContestOpen, requireTeamMayEnter } from "../contest.ts";
import { readSitting, requireOpen, type Sitting, whileHeld } from "../sitting.ts";
import { entries, planOrigins } from "../tables.ts";
import { findEntries, findUnsealedEntry } from "./find-entries.ts";
import { requireSameRegion } from "./working-plan.ts";

function requireOpenFor(sitting: Sitting, { kind }: NewEntry): void {
  if (isContestEntry(kind)) requireContestOpen(sitting);
  else requireOpen(sitting, kind === "refinement" ? "refine" : "publish");
}

/** The version to put forward. Only those who draw a plan may, since it then becomes public. */
async function versionOf(services: Services, sitting: Sitting, author: Person, { from, name }: NewEntry) {
  const saved = "versionId" in from ? await findVersion(services.db, from.versionId) : undefined;
  const planId = "planId" in from ? from.planId : (saved?.planId ?? "");
  const { role } = await requirePlanAccess(services.db, author, planId, "view");
  if (!atLeast(role, "editor")) throw new Refusal(403, "entry.notYourPlan");
  await requireSameRegion(sitting, planId);
  return saved ?? saveVersion(services, planId, author.id, name);
}

export async function publish(services: Services, id: string, author: Person, wanted: NewEntry): Promise<string> {
  const { kind, name, statement = "" } = wanted;
  if (kind === "refinement" && !isStaff(author)) throw new Refusal(403, "access.needRole", { role: "staff" });
  // Checked here as well as below, so that a late entry leaves no version behind.
  const before = await readSitting(services, id);
  requireOpenFor(before, wanted);
  if (!isContestEntry(kind) && !statement) throw new InputError("entry.needStatement", { kind });
  const { id: versionId, planId, assignment } = await versionOf(services, before, author, wanted);

  return whileHeld(services, id, async (sitting) => {
    requireOpenFor(sitting, wanted);
    const plan = unpackAssignment(assignment);
    const [highest, { districts }] = [highestDistrict(plan), sitting.book];
    if (highest === 0) throw new InputError("entry.blank");
    if (highest > districts) throw new InputError("entry.tooManyDistricts", { highest, districts });
    const entry = { id: nanoid(12), kind, name, statement, authorId: author.id, planId, versionId, assignment };
    if (isContestEntry(kind)) await requireTeamMayEnter(sitting, entry);
    else await refuseRepeat(sitting, entry);
    const lineage = await lineageOf(sitting, planId, wanted.parentId);
    const score = scorePlan(sitting.book, plan);
    await sitting.db.insert(entries).values({ ...entry, ...lineage, score, proceedingId: id });
    return entry.id;
  });
}

async function refuseRepeat(sitting: Sitting, { authorId, assignment }: { authorId: string; assignment: string }) {
  const same = await findEntries(sitting, and(eq(entries.authorId, authorId), eq(entries.assignment, assignment)));
  const shown = same.find(({ kind }) => !isContestEntry(kind));
  if (shown) throw new Refusal(409, "entry.repeated", { name: shown.name });
}

/** What the author names; else the last plan published from the same working plan; else what that was opened from. */
async function lineageOf(sitting: Sitting, planId: string, named: string | undefined) {
  if (named) return { parentId: (await findUnsealedEntry(sitting, named)).id };
  const earlier = (await findEntries(sitting, eq(entries.planId, planId))).find(({ kind }) => !isContestEntry(kind));
  if (earlier) return { parentId: earlier.id };
  const [origin] = await sitting.db
    .select({ parentId: planOrigins.parentId, poolPlan: planOrigins.poolPlan })
    .from(planOrigins)
    .where(and(eq(planOrigins.planId, planId), eq(planOrigins.proceedingId, sitting.proceeding.id)));
  return origin;
}
