import { InputError } from "@wardroom/schema/messages/input-error";
import { Findings } from "../formats/findings.ts";
import { finishPlan, type ReadPlan } from "../gis/read-plan.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { districtShapes } from "./district-shapes.ts";
import { assignByCover, coverUnits, shapesInUse } from "./lay-over.ts";

/** Lays a plan over another region of the same place. Ids are no guide: units are renumbered and redrawn. */
export function carryPlan(
  from: RegionBundle,
  plan: Pick<ReadPlan, "assignment" | "names">,
  onto: RegionBundle,
): ReadPlan {
  const districts = districtShapes(from, plan.assignment);
  const cover = coverUnits(
    onto.shapes,
    districts.map(({ geometry }) => geometry),
  );
  if (shapesInUse(cover).length === 0) {
    throw new InputError("planFile.otherPlace", { from: from.region.name, onto: onto.region.name });
  }
  const findings = new Findings(onto.region.ids);
  const assignment = assignByCover(
    cover,
    districts.map(({ district }) => district),
    findings,
  );
  const names = new Map(Object.entries(plan.names).map(([district, name]) => [Number(district), name]));
  return finishPlan(onto, { assignment, names }, findings);
}
