import { scorePlan } from "@wardroom/engine/measures/scorer";
import { InputError } from "@wardroom/schema/messages/input-error";
import { packAssignment, unpackAssignment } from "@wardroom/schema/plan/assignment";
import { eq } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import type { Call } from "../../http/api.ts";
import { Refusal } from "../../http/refusal.ts";
import { createPlan } from "../../plans/create-plan.ts";
import { findPlan } from "../../plans/find-plan.ts";
import type { Services } from "../../services.ts";
import { findVersion } from "../../versions/find-version.ts";
import { listedProceeding } from "../describe-proceeding.ts";
import { findPool } from "../pools/find-pools.ts";
import { readPlans } from "../pools/pages.ts";
import { readSitting, type Sitting } from "../sitting.ts";
import { planOrigins, proceedings } from "../tables.ts";
import { planInForce, withinDistricts, yardstick } from "../yardstick.ts";
import { findUnsealedEntry } from "./find-entries.ts";

type Wanted = Call<"POST /api/proceedings/{id}/plans">["body"];

async function startOf(sitting: Sitting, from: Wanted["from"]) {
  if (from === "blank") return { assignment: new Uint16Array(0) };
  if (from === "in-force") {
    const current = planInForce(sitting);
    if (!current) throw new InputError("groundRules.noPlanInForce");
    return { assignment: current.assignment };
  }
  if ("entryId" in from) {
    const { id, assignment } = await findUnsealedEntry(sitting, from.entryId);
    return { assignment: unpackAssignment(assignment), parentId: id };
  }
  const [assignment] = await readPlans(sitting.db, (await findPool(sitting, from.poolId)).id, [from.number]);
  return { assignment, poolPlan: from };
}

/** A private plan under the proceeding's rules. Districts beyond their number start unassigned. */
export async function openWorkingPlan(services: Services, id: string, owner: { id: string }, { name, from }: Wanted) {
  const sitting = await readSitting(services, id);
  const { regionId, rules } = sitting.proceeding;
  const { assignment: start, ...origin } = await startOf(sitting, from);
  const assignment = withinDistricts(start, rules.districts);
  const plan = await createPlan(services, { owner, regionId, name, rules, assignment });
  await services.db.insert(planOrigins).values({ ...origin, planId: plan.id, proceedingId: id });
  return plan.id;
}

export async function originOf(db: Db, planId: string) {
  const [origin] = await db
    .select({ proceeding: proceedings })
    .from(planOrigins)
    .innerJoin(proceedings, eq(proceedings.id, planOrigins.proceedingId))
    .where(eq(planOrigins.planId, planId));
  return origin ? listedProceeding(origin.proceeding) : null;
}

export async function requireSameRegion({ db, proceeding }: Sitting, planId: string): Promise<void> {
  if ((await findPlan(db, planId)).regionId !== proceeding.regionId) throw new InputError("entry.otherRegion");
}

/** What an entry made from this plan, or from one of its versions, would score. Checks no access. */
export async function scoreWorkingPlan({ rooms }: Services, sitting: Sitting, planId: string, versionId?: string) {
  await requireSameRegion(sitting, planId);
  const version = versionId === undefined ? undefined : await findVersion(sitting.db, versionId);
  if (version && version.planId !== planId) throw new Refusal(404, "access.notFound");
  const drawn = version ? unpackAssignment(version.assignment) : (await rooms.read(planId)).assignment;
  const assignment = withinDistricts(drawn, sitting.book.districts);
  const score = scorePlan(sitting.book, assignment);
  return {
    valid: score.valid,
    problems: score.problems.map((flaw) => flaw.message),
    figures: (await yardstick(sitting))(assignment, score),
    assignment: packAssignment(assignment),
  };
}
