import type { Assignment } from "@wardroom/engine/region/region";
import { isOnLivePlan } from "@wardroom/schema/comment/anchor";
import type { Anchor, NewThread, Scope } from "@wardroom/schema/comment/thread";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { gestureOf } from "@wardroom/schema/plan/undo";
import { and, eq } from "drizzle-orm";
import { Refusal } from "../http/refusal.ts";
import { isUnsubmitted } from "../revisions/describe-revision.ts";
import { partsOfRevision } from "../revisions/proposal.ts";
import { revisions } from "../revisions/tables.ts";
import type { Services } from "../services.ts";
import { findVersion } from "../versions/find-version.ts";
import { ruledPlan } from "../versions/ruled-plan.ts";
import { isInProceeding } from "./proceeding-subject.ts";

const gone = ({ kind }: Anchor) => new Refusal(404, "comment.subjectGone", { kind });

async function revisionOf({ db }: Services, planId: string, anchor: Anchor & { id: string }) {
  const [revision] = await db
    .select()
    .from(revisions)
    .where(and(eq(revisions.id, anchor.id), eq(revisions.planId, planId)));
  if (!revision || isUnsubmitted(revision)) throw gone(anchor);
  return revision;
}

/** The map that an anchor is about, as it now stands. A proceeding's threads have none, since theirs never change. */
export async function mapAt(services: Services, { planId }: Scope, anchor: Anchor): Promise<Assignment | null> {
  if (!planId) return null;
  if (isOnLivePlan(anchor)) return (await services.rooms.read(planId)).assignment.slice();
  if (anchor.kind === "version")
    return unpackAssignment((await findVersion(services.db, anchor.id, planId)).assignment);
  if (anchor.kind === "revision" || anchor.kind === "part") {
    return unpackAssignment((await revisionOf(services, planId, anchor)).proposed);
  }
  throw gone(anchor);
}

/** The units that a new thread is about. Refuses an anchor that is stale, or belongs to something else. */
export async function unitsAt(services: Services, scope: Scope, { anchor, units = [] }: NewThread): Promise<number[]> {
  if (scope.planId === undefined) {
    if (!(await isInProceeding(services.db, scope.proceedingId, anchor))) throw gone(anchor);
    return [];
  }
  const { planId } = scope;
  const { region, districts } = (await ruledPlan(services, planId)).book;
  if (units.some((unit) => unit >= region.ids.length)) throw new Refusal(400, "comment.unknownUnits");
  if (anchor.kind === "district" && anchor.district > districts) throw gone(anchor);
  if (anchor.kind === "part") {
    const parts = partsOfRevision(region, await revisionOf(services, planId, anchor));
    const part = parts.find(({ id }) => String(id) === anchor.part);
    if (!part) throw gone(anchor);
    return part.units;
  }
  if (anchor.kind === "change") {
    const { changes } = await services.rooms.read(planId);
    const gesture = changes.filter((change) => gestureOf(change) === anchor.id || change.id === anchor.id);
    if (gesture.length === 0) throw gone(anchor);
    return [...new Set(gesture.flatMap((change) => ("units" in change ? change.units : [])))];
  }
  return [...new Set(units)];
}
