import { readPlan } from "@wardroom/engine/gis/read-plan";
import type { Assignment, Region } from "@wardroom/engine/region/region";
import type { Finding } from "@wardroom/schema/finding";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Edit } from "@wardroom/schema/plan/change";
import type { Rules } from "@wardroom/schema/rules";
import type { Call } from "../http/api.ts";
import { requirePlanAccess } from "../policy/policy.ts";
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
  { person, body: { regionId, name, csv, map, copyOf, rules } }: Call<"POST /api/plans">,
): Promise<{ assignment?: Uint16Array; edits?: Edit[]; rules?: Rules; findings?: Finding[] }> {
  if ([csv, map, copyOf].filter((source) => source !== undefined).length > 1) throw new InputError("plans.oneSource");
  const bundle = await regions.get(regionId);
  if (csv !== undefined) {
    const file = { name: `${name}.csv`, text: csv };
    const { assignment, findings } = await readPlan(bundle, file, { districts: rules?.districts });
    return { assignment, rules, findings };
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
