import { isSealed } from "@wardroom/schema/proceeding/contest";
import { and, eq, inArray, lte } from "drizzle-orm";
import { people } from "../../people/tables.ts";
import { planAccess } from "../../policy/plan-access.ts";
import { revisions } from "../../revisions/tables.ts";
import { versions } from "../../versions/tables.ts";
import type { Sitting } from "../sitting.ts";
import type { EntryRow } from "../tables.ts";

/**
 * The versions and revisions that led to the entries, for working plans that are public or that staff posted a
 * refinement from. A resident's private drafts stay private, as does all of a plan with a sealed contest entry.
 */
export async function readHistories({ db, proceeding, now }: Sitting, newestFirst: EntryRow[]) {
  const histories = [];
  for (const planId of new Set(newestFirst.map((entry) => entry.planId))) {
    const posted = newestFirst.filter((entry) => entry.planId === planId);
    if (posted.some(({ kind }) => isSealed(kind, proceeding.contest, now))) continue;
    const isPublic = (await planAccess(db, null, planId)).role !== null;
    const until = posted.find(({ kind }) => isPublic || kind === "refinement")?.createdAt;
    if (!until) continue;
    histories.push({
      planId,
      isPublic,
      entryIds: posted.map(({ id }) => id),
      versions: await readVersions(db, planId, until),
      revisions: await readRevisions(db, planId, until),
    });
  }
  return histories.reverse();
}

function readVersions(db: Sitting["db"], planId: string, until: Date) {
  const { id, kind, message, createdAt, assignment } = versions;
  return db
    .select({ id, kind, message, createdAt, assignment, author: people.name })
    .from(versions)
    .innerJoin(people, eq(people.id, versions.authorId))
    .where(and(eq(versions.planId, planId), lte(createdAt, until)))
    .orderBy(versions.sequence);
}

function readRevisions(db: Sitting["db"], planId: string, until: Date) {
  const { id, status, title, reason, closingReason, suggestion, createdAt, base, proposed } = revisions;
  return db
    .select({ id, status, title, reason, closingReason, suggestion, createdAt, base, proposed, author: people.name })
    .from(revisions)
    .innerJoin(people, eq(people.id, revisions.authorId))
    .where(and(eq(revisions.planId, planId), lte(createdAt, until), inArray(status, ["open", "merged", "declined"])))
    .orderBy(createdAt);
}
