import type { Assignment, Region } from "@wardroom/engine/region/region";
import { movesBetween, type Part, partsOf } from "@wardroom/engine/revise/moves";
import { movedPeople } from "@wardroom/engine/search/numbering";
import { packAssignment, unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { RevisionRow } from "./tables.ts";

/** The columns that say what a revision moves. */
export function proposalColumns(region: Region, base: Assignment, proposed: Assignment) {
  return {
    base: packAssignment(base),
    proposed: packAssignment(proposed),
    peopleMoved: movedPeople(region, base, proposed),
  };
}

export function partsOfRevision(region: Region, { base, proposed }: RevisionRow): Part[] {
  return partsOf(region, movesBetween(unpackAssignment(base), unpackAssignment(proposed)));
}
