import { findUnit } from "@wardroom/engine/region/lookup";
import { movesOfParts, withMoves } from "@wardroom/engine/revise/moves";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import { Refusal } from "../http/refusal.ts";
import type { Person } from "../people/person.ts";
import { spend } from "../people/spend.ts";
import { createPlan, highestDistrict, marksOf } from "../plans/create-plan.ts";
import type { Services } from "../services.ts";
import { findVersion } from "../versions/find-version.ts";
import { editsBetweenLabels, labelsOf } from "../versions/labels.ts";
import { type RuledPlan, ruledPlan } from "../versions/ruled-plan.ts";
import { isUnsubmitted } from "./describe-revision.ts";
import { findRevision, lockRevision, mergesInForce, requireStatus } from "./find-revision.ts";
import { partsOfRevision, proposalColumns } from "./proposal.ts";
import { revisions } from "./tables.ts";

interface Words {
  title: string;
  reason: string;
}

interface Source {
  versionId?: string;
  revisionId?: string;
}

/** The plan that a draft's moves are counted from, and the one that its author starts to draw on. */
async function startOf({ db, rooms }: Services, plan: RuledPlan, { versionId, revisionId }: Source) {
  if (versionId && revisionId) throw new Refusal(400, "draft.oneSource");
  if (revisionId) {
    const revision = await findRevision(db, revisionId);
    if (revision.planId !== plan.id || isUnsubmitted(revision)) throw new Refusal(404, "revision.unknown");
    const merged = new Set((await mergesInForce(db, revisionId)).flatMap(({ parts }) => parts));
    const done = partsOfRevision(plan.book.region, revision).filter(({ id }) => merged.has(id));
    return {
      base: withMoves(unpackAssignment(revision.base), movesOfParts(done)),
      drawn: unpackAssignment(revision.proposed),
    };
  }
  const base = versionId
    ? unpackAssignment((await findVersion(db, versionId, plan.id)).assignment)
    : (await rooms.read(plan.id)).assignment.slice();
  return { base, drawn: base };
}

/** A draft is a plan of its author's own, so it is drawn, shared and saved like any other. */
export async function openDraft(services: Services, planId: string, author: Person, source: Source) {
  const plan = await ruledPlan(services, planId);
  if (plan.kind === "draft") throw new Refusal(409, "draft.ofDraft");
  const { base, drawn } = await startOf(services, plan, source);
  await spend(services.db, author, "plans");
  const live = await services.rooms.read(plan.id);
  const fromLive = !source.versionId && !source.revisionId;
  const draft = await createPlan(services, {
    owner: author,
    regionId: plan.regionId,
    name: plan.name,
    rules: plan.rules,
    kind: "draft",
    parentId: plan.id,
    assignment: drawn,
    // A lock holds its units where they stand now, so only a copy of the live plan can take the locks along.
    edits: fromLive ? marksOf(live) : editsBetweenLabels([], labelsOf(live)),
  });
  const id = nanoid(12);
  await services.db.insert(revisions).values({
    ...proposalColumns(plan.book.region, base, base),
    id,
    planId,
    authorId: author.id,
    status: "draft",
    baseVersionId: source.versionId,
    draftId: draft.id,
  });
  return { id, draftId: draft.id };
}

/** Submits a draft as it stands, or updates a revision. One without a draft changes only its words. */
export async function submitRevision(services: Services, id: string, author: Person, words: Words) {
  const { authorId, planId, draftId } = await findRevision(services.db, id);
  if (authorId !== author.id) throw new Refusal(403, "revision.notYours");
  const { book } = await ruledPlan(services, planId);
  const drawn = draftId ? (await services.rooms.read(draftId)).assignment.slice() : null;
  // A draft's author may have given it rules of its own.
  const district = highestDistrict(drawn ?? []);
  if (district > book.districts)
    throw new Refusal(400, "revision.noSuchDistrict", { district, districts: book.districts });
  await services.db.transaction(async (tx) => {
    const row = await lockRevision(tx, id);
    requireStatus(row, "draft", "open");
    const proposal = proposalColumns(book.region, unpackAssignment(row.base), drawn ?? unpackAssignment(row.proposed));
    if (proposal.proposed === row.base) throw new Refusal(400, "revision.movesNothing");
    const movesDiffer = proposal.proposed !== row.proposed;
    if (movesDiffer && (await mergesInForce(tx, id)).length > 0) throw new Refusal(409, "revision.partlyMerged");
    await tx
      .update(revisions)
      .set({
        ...words,
        ...proposal,
        status: "open",
        edition: row.edition + Number(movesDiffer),
        ...(row.status === "draft" && { createdAt: new Date() }),
      })
      .where(eq(revisions.id, id));
  });
  for (const plan of [planId, draftId]) if (plan) services.rooms.announce(plan, "revisions");
}

export async function proposeMoves(
  services: Services,
  planId: string,
  author: Person,
  { moves, ...words }: Words & { moves: { unit: string; to: number }[] },
): Promise<string> {
  const { region, districts } = (await ruledPlan(services, planId)).book;
  const base = (await services.rooms.read(planId)).assignment.slice();
  const proposed = base.slice();
  for (const { unit, to } of moves) {
    if (to > districts) throw new Refusal(400, "revision.noSuchDistrict", { district: to, districts });
    proposed[findUnit(region, unit)] = to;
  }
  const proposal = proposalColumns(region, base, proposed);
  if (proposal.proposed === proposal.base) throw new Refusal(400, "revision.movesNothing");
  await spend(services.db, author, "plans");
  const id = nanoid(12);
  await services.db
    .insert(revisions)
    .values({ ...words, ...proposal, id, planId, authorId: author.id, status: "open" });
  services.rooms.announce(planId, "revisions");
  return id;
}

/** Doing the same again changes nothing. A running search sees the new status and ends. */
export async function closeRevision(
  services: Services,
  id: string,
  by: Person,
  status: "withdrawn" | "declined",
  reason = "",
) {
  const { planId, draftId } = await services.db.transaction(async (tx) => {
    const row = await lockRevision(tx, id);
    if (status === "withdrawn" && row.authorId !== by.id) throw new Refusal(403, "revision.notYours");
    if (row.status === status) return row;
    if (status === "withdrawn") requireStatus(row, "draft", "running", "open");
    else requireStatus(row, "running", "open");
    await tx
      .update(revisions)
      .set({ status, closedBy: by.id, closedAt: new Date(), closingReason: reason })
      .where(eq(revisions.id, id));
    return row;
  });
  for (const plan of [planId, draftId]) if (plan) services.rooms.announce(plan, "revisions");
}
