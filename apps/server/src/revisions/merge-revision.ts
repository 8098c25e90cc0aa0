import { findUnit } from "@wardroom/engine/region/lookup";
import type { Region } from "@wardroom/engine/region/region";
import { editsForMoves, mergeMoves, type Side } from "@wardroom/engine/revise/merge";
import { movesOfParts, type Part } from "@wardroom/engine/revise/moves";
import { stampEdits } from "@wardroom/schema/plan/document";
import type { RevisionStatus } from "@wardroom/schema/revision";
import type { MergeRequest } from "@wardroom/schema/routes/review";
import { eq, inArray, sql } from "drizzle-orm";
import { nanoid } from "nanoid";
import { conflictRefusal } from "../history/conflict-refusal.ts";
import { Refusal } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import { ruledPlan } from "../versions/ruled-plan.ts";
import { saveVersionsAround } from "../versions/save-version.ts";
import { findRevision, lockRevision, mergesInForce, requireStatus } from "./find-revision.ts";
import { partsOfRevision } from "./proposal.ts";
import { merges, type RevisionRow, revisions } from "./tables.ts";

interface Merged {
  status: RevisionStatus;
  mergeId: string;
  versionId: string;
}

/**
 * The entries, the versions and the revision's new state commit together or not at all. Parts that are already in
 * are passed over, so a second click answers as the first did and writes nothing.
 */
export async function mergeRevision(
  services: Services,
  id: string,
  by: string,
  request: MergeRequest,
): Promise<Merged> {
  const plan = await ruledPlan(services, (await findRevision(services.db, id)).planId);
  const { region, districts } = plan.book;
  const sideOf = sidesOf(region, request);

  const merged = await services.rooms.write<Merged>(plan.id, async (state, tx) => {
    const row = await lockRevision(tx, id);
    requireStatus(row, "open", "merged");
    if (request.edition !== undefined && request.edition !== row.edition) throw new Refusal(409, "merge.stale");
    const parts = partsOfRevision(region, row);
    const asked = chosenParts(parts, request.parts);
    const earlier = await mergesInForce(tx, id);
    const done = new Set(earlier.flatMap((merge) => merge.parts));
    const wanted = asked.filter((part) => !done.has(part.id));
    if (wanted.length === 0) {
      const { id: mergeId, versionId } = earlier.findLast(({ parts }) => parts.includes(asked[0].id)) ?? earlier[0];
      return { changes: [], result: { status: row.status, mergeId, versionId } };
    }

    const beyond = wanted.find(({ to }) => to > districts);
    if (beyond) throw new Refusal(409, "revision.noSuchDistrict", { district: beyond.to, districts });
    const { unsettled, taken, kept } = mergeMoves(state, movesOfParts(wanted), sideOf);
    if (unsettled.length > 0) throw conflictRefusal("merge.conflicts", region, unsettled);

    const cause = { kind: "merge", revision: id, author: row.authorId } as const;
    const changes = stampEdits(editsForMoves(state, taken), { by, cause });
    const { version } = await saveVersionsAround(tx, plan, state, changes, {
      ...aboutRevision(row, by),
      kind: "merge",
    });
    const mergeId = nanoid(12);
    await tx.insert(merges).values({
      id: mergeId,
      revisionId: id,
      mergerId: by,
      parts: wanted.map((part) => part.id),
      kept: kept.map(({ unit }) => unit),
      changeIds: changes.map((change) => change.id),
      versionId: version.id,
      // The transaction may have begun, and waited, before that of an earlier merge.
      createdAt: sql`clock_timestamp()`,
    });
    const status = done.size + wanted.length === parts.length ? "merged" : "open";
    await tx.update(revisions).set({ status }).where(eq(revisions.id, id));
    return { changes, result: { status, mergeId, versionId: version.id } };
  });
  announce(services, plan.id);
  return merged;
}

/** Cancels a merge's own entries, so that whatever people drew afterwards stays. Its parts can be merged again. */
export async function revertMerges(services: Services, id: string, by: string, mergeId?: string) {
  const plan = await ruledPlan(services, (await findRevision(services.db, id)).planId);
  const reverted = await services.rooms.write<{ status: RevisionStatus; held: number }>(plan.id, async (state, tx) => {
    const row = await lockRevision(tx, id);
    const all = await tx.select().from(merges).where(eq(merges.revisionId, id));
    const named = all.filter((merge) => !mergeId || merge.id === mergeId);
    if (named.length === 0) throw new Refusal(mergeId ? 404 : 409, "merge.noneToRevert");
    const inForce = named.filter((merge) => !merge.revertedBy);
    if (inForce.length === 0) return { changes: [], result: { status: row.status, held: 0 } };

    const cancels = inForce.flatMap((merge) => merge.changeIds);
    const cause = { kind: "revert", revision: id } as const;
    const changes = stampEdits(cancels.length > 0 ? [{ kind: "undo", cancels }] : [], { by, cause });
    const { after } = await saveVersionsAround(tx, plan, state, changes, { ...aboutRevision(row, by), kind: "revert" });
    await tx
      .update(merges)
      .set({ revertedBy: by })
      .where(
        inArray(
          merges.id,
          inForce.map((merge) => merge.id),
        ),
      );
    const status = row.status === "merged" ? "open" : row.status;
    await tx.update(revisions).set({ status }).where(eq(revisions.id, id));

    const parts = new Set(inForce.flatMap((merge) => merge.parts));
    const moves = movesOfParts(partsOfRevision(plan.book.region, row).filter((part) => parts.has(part.id)));
    const held = moves.filter(({ unit, to }) => after.locked[unit] && after.assignment[unit] === to).length;
    return { changes, result: { status, held } };
  });
  announce(services, plan.id);
  return reverted;
}

const aboutRevision = (row: RevisionRow, authorId: string) => ({ authorId, message: row.title, revisionId: row.id });

function announce({ rooms }: Services, planId: string): void {
  rooms.announce(planId, "revisions");
  rooms.announce(planId, "versions");
}

function chosenParts(parts: Part[], ids: number[] | undefined): Part[] {
  if (!ids) return parts;
  const asked = new Set(ids);
  const chosen = parts.filter((part) => asked.has(part.id));
  if (chosen.length < asked.size) throw new Refusal(400, "merge.unknownPart");
  return chosen;
}

function sidesOf(
  region: Region,
  { take = [], keep = [], conflicts }: MergeRequest,
): (unit: number) => Side | undefined {
  const sides = new Map<number, Side>(take.map((id) => [findUnit(region, id), "take"]));
  for (const id of keep) {
    const unit = findUnit(region, id);
    if (sides.get(unit) === "take") throw new Refusal(400, "merge.bothSides", { id });
    sides.set(unit, "keep");
  }
  return (unit) => sides.get(unit) ?? conflicts;
}
