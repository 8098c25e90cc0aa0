import { InputError } from "@wardroom/schema/messages/input-error";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { Call } from "../../http/api.ts";
import { createPlan } from "../../plans/create-plan.ts";
import type { Services } from "../../services.ts";
import { findPool } from "../pools/find-pools.ts";
import { readPlans } from "../pools/pages.ts";
import { readSitting, type Sitting } from "../sitting.ts";
import { planOrigins } from "../tables.ts";
import { planInForce } from "../yardstick.ts";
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
  const assignment = start.map((district) => (district <= rules.districts ? district : 0));
  const plan = await createPlan(services, { owner, regionId, name, rules, assignment });
  await services.db.insert(planOrigins).values({ ...origin, planId: plan.id, proceedingId: id });
  return plan.id;
}
