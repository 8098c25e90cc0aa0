import type { Assignment, Region } from "@wardroom/engine/region/region";
import type { Finding } from "@wardroom/schema/finding";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Edit } from "@wardroom/schema/plan/change";
import { nameDistricts } from "@wardroom/schema/plan/document";
import type { Rules } from "@wardroom/schema/rules";
import type { Call } from "../http/api.ts";
import { requirePlanAccess } from "../policy/policy.ts";
import { planFromText } from "../regions/plan-from-text.ts";
import type { Services } from "../services.ts";
import { marksOf } from "./create-plan.ts";
import { findPlan } from "./find-plan.ts";

export function regionMap({ plans }: Region, map: string): Assignment {
  const found = plans.find((plan) => plan.name === map);
  if (found) return found.assignment;
  throw new InputError("plans.unknownMap", { map, count: plans.length, known: plans.map(({ name }) => `"${name}"`) });
}

/** What a new plan starts from: nothing, a file, one of the region's maps, or another plan. */
export async function startingPoint(
  { db, regions, rooms }: Services,
  { person, body: { regionId, csv, map, copyOf, assignment, districtNames, rules } }: Call<"POST /api/plans">,
): Promise<{ assignment?: Uint16Array; edits?: Edit[]; rules?: Rules; findings?: Finding[] }> {
  if ([csv, map, copyOf, assignment].filter((source) => source !== undefined).length > 1)
    throw new InputError("plans.oneSource");
  const bundle = await regions.get(regionId);
  if (csv !== undefined) {
    const read = await planFromText(regions, regionId, csv, rules?.districts);
    return { assignment: read.assignment, findings: read.findings, edits: nameDistricts(read.names), rules };
  }
  if (assignment !== undefined) {
    const units = bundle.region.ids.length;
    if (assignment.length !== units) throw new InputError("planFile.wrongLength", { given: assignment.length, units });
    return { assignment: Uint16Array.from(assignment), edits: nameDistricts(districtNames ?? {}), rules };
  }
  if (map !== undefined) return { assignment: regionMap(bundle.region, map), rules };
  if (copyOf !== undefined) {
    await requirePlanAccess(db, person, copyOf, "view");
    const original = await findPlan(db, copyOf);
    if (original.regionId !== regionId) throw new InputError("plans.otherRegion");
    const state = await rooms.read(copyOf);
    return { assignment: state.assignment.slice(), edits: marksOf(state), rules: rules ?? original.rules };
  }
  return { rules };
}
