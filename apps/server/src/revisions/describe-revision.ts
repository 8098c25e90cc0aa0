import { Scorer } from "@wardroom/engine/measures/scorer";
import { movesBetween, partsOf } from "@wardroom/engine/revise/moves";
import { summarise } from "@wardroom/engine/revise/summary";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { Revision, RevisionSummary } from "@wardroom/schema/revision";
import { and, desc, eq, inArray, or, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../db/database.ts";
import { people } from "../people/tables.ts";
import type { Services } from "../services.ts";
import { type RuledPlan, ruledPlan } from "../versions/ruled-plan.ts";
import { merges, type RevisionRow, revisions } from "./tables.ts";

/** A draft that was never submitted is its author's own business, also once it is thrown away. */
export const isUnsubmitted = ({ draftId, title }: RevisionRow): boolean => draftId !== null && title === "";

export async function listRevisions(db: Db, plan: string, readerId = ""): Promise<RevisionSummary[]> {
  const { id, planId, status, title, createdAt, draftId, peopleMoved, suggestion, authorId } = revisions;
  const submitted = sql`(${draftId} is null or ${title} <> '')`;
  const rows = await db
    .select({
      ...{ id, planId, status, title, createdAt, draftId, peopleMoved },
      author: { id: people.id, name: people.name },
      intent: sql<RevisionSummary["intent"]>`${suggestion} -> 'request' ->> 'intent'`,
      alternative: sql<RevisionSummary["alternative"]>`${suggestion} -> 'alternative'`,
    })
    .from(revisions)
    .innerJoin(people, eq(people.id, authorId))
    .where(
      and(
        eq(planId, plan),
        or(submitted, and(eq(status, "draft"), eq(authorId, readerId))),
        or(eq(people.blocked, false), eq(status, "merged")),
      ),
    )
    .orderBy(desc(createdAt), sql`${suggestion} -> 'alternative' -> 'number'`);
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

/** A whole meeting opens one revision at once, and it need be scored only for the first. */
const measured = new LRUCache<string, ReturnType<typeof measure>>({
  maxSize: 1e6,
  sizeCalculation: ({ moves }) => moves.length + 1e4,
});

function measure(row: RevisionRow, { book }: RuledPlan) {
  const { region } = book;
  const [base, proposed] = [unpackAssignment(row.base), unpackAssignment(row.proposed)];
  const moves = movesBetween(base, proposed);
  // One scorer, so that only the districts which change are measured twice.
  const scorer = new Scorer(book);
  const [before, after] = [base, proposed].map((plan) => {
    scorer.moveTo(plan);
    return scorer.score();
  });
  return {
    moves: moves.map((move) => ({ ...move, unit: region.ids[move.unit] })),
    parts: partsOf(region, moves).map((part) => ({ ...part, units: part.units.map((unit) => region.ids[unit]) })),
    summary: summarise(region, moves, before, after),
    before,
    after,
  };
}

export async function describeRevision(services: Services, row: RevisionRow): Promise<Revision> {
  const { db } = services;
  const plan = await ruledPlan(services, row.planId);
  const key = JSON.stringify([row.id, row.edition, plan.rules]);
  const content = measured.get(key) ?? measure(row, plan);
  measured.set(key, content);

  const merged = await db.select().from(merges).where(eq(merges.revisionId, row.id)).orderBy(merges.createdAt);
  const involved = [
    row.authorId,
    row.closedBy,
    ...merged.flatMap(({ mergerId, revertedBy }) => [mergerId, revertedBy]),
  ];
  const names = await db
    .select({ id: people.id, name: people.name })
    .from(people)
    .where(
      inArray(
        people.id,
        involved.filter((id) => id !== null),
      ),
    );
  const named = (id: string) => names.find((person) => person.id === id) ?? { id, name: "" };
  const mergedParts = new Set(merged.flatMap(({ parts, revertedBy }) => (revertedBy ? [] : parts)));

  const { id, planId, status, title, reason, edition, draftId, baseVersionId, base, proposed, suggestion } = row;
  return {
    ...{ id, planId, status, title, reason, edition, draftId, baseVersionId, base, proposed, suggestion },
    ...content,
    author: named(row.authorId),
    createdAt: row.createdAt.toISOString(),
    peopleMoved: row.peopleMoved,
    intent: suggestion?.request.intent ?? null,
    alternative: suggestion?.alternative ?? null,
    parts: content.parts.map((part) => ({ ...part, merged: mergedParts.has(part.id) })),
    merges: merged.map((merge) => ({
      id: merge.id,
      by: named(merge.mergerId),
      createdAt: merge.createdAt.toISOString(),
      versionId: merge.versionId,
      parts: merge.parts,
      kept: merge.kept.length,
      revertedBy: merge.revertedBy ? named(merge.revertedBy) : null,
    })),
    closing:
      row.closedBy && row.closedAt
        ? { by: named(row.closedBy), at: row.closedAt.toISOString(), reason: row.closingReason }
        : null,
  };
}
