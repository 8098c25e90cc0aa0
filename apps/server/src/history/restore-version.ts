import { editsForMoves, mergeMoves, type Side } from "@wardroom/engine/revise/merge";
import { movesBetween } from "@wardroom/engine/revise/moves";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { stampEdits } from "@wardroom/schema/plan/document";
import { Refusal } from "../http/refusal.ts";
import { highestDistrict } from "../plans/create-plan.ts";
import type { Services } from "../services.ts";
import { findVersion } from "../versions/find-version.ts";
import { editsBetweenLabels, labelsOf } from "../versions/labels.ts";
import { ruledPlan } from "../versions/ruled-plan.ts";
import { saveVersionsAround } from "../versions/save-version.ts";
import { conflictRefusal } from "./conflict-refusal.ts";

/** Only locks can conflict, since the moves start from the plan as it stands. */
export async function restoreVersion(services: Services, versionId: string, by: string, side?: Side) {
  const version = await findVersion(services.db, versionId);
  const plan = await ruledPlan(services, version.planId);
  const restored = unpackAssignment(version.assignment);
  const [highest, { districts }] = [highestDistrict(restored), plan.book];
  if (highest > districts) throw new Refusal(409, "restore.moreDistricts", { highest, districts });
  const moved = await services.rooms.write(plan.id, async (state, tx) => {
    const moves = movesBetween(state.assignment, restored);
    const { unsettled, taken } = mergeMoves(state, moves, () => side);
    if (unsettled.length > 0) throw conflictRefusal("restore.conflicts", plan.book.region, unsettled);
    const edits = [...editsForMoves(state, taken), ...editsBetweenLabels(labelsOf(state), version.labels)];
    const changes = stampEdits(edits, { by, cause: { kind: "restore", version: version.id } });
    const message = version.kind === "saved" ? version.message : "";
    if (changes.length > 0)
      await saveVersionsAround(tx, plan, state, changes, { authorId: by, kind: "restore", message });
    return { changes, result: taken.length };
  });
  services.rooms.announce(plan.id, "versions");
  return { moved };
}
