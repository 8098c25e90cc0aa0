import type { RevisionStatus } from "@wardroom/schema/revision";
import { and, eq, isNull } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { type MergeRow, merges, type RevisionRow, revisions } from "./tables.ts";

function found([row]: RevisionRow[]): RevisionRow {
  if (!row) throw new Refusal(404, "revision.unknown");
  return row;
}

export async function findRevision(db: Db, id: string): Promise<RevisionRow> {
  return found(await db.select().from(revisions).where(eq(revisions.id, id)));
}

export async function findRevisionOfDraft(db: Db, draftId: string): Promise<RevisionRow> {
  return found(await db.select().from(revisions).where(eq(revisions.draftId, draftId)));
}

/** Holds the row until the transaction ends, so that a merge, an update and a decline cannot cross. */
export async function lockRevision(tx: Db, id: string): Promise<RevisionRow> {
  return found(await tx.select().from(revisions).where(eq(revisions.id, id)).for("no key update"));
}

export function requireStatus({ status }: RevisionRow, ...allowed: RevisionStatus[]): void {
  if (!allowed.includes(status)) throw new Refusal(409, "revision.wrongStatus", { status });
}

/** Those that have not been reverted, oldest first. */
export function mergesInForce(db: Db, revisionId: string): Promise<MergeRow[]> {
  return db
    .select()
    .from(merges)
    .where(and(eq(merges.revisionId, revisionId), isNull(merges.revertedBy)))
    .orderBy(merges.createdAt);
}
