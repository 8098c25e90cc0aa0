import type { Version, VersionSummary } from "@wardroom/schema/version";
import { desc, eq, sql } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { people } from "../people/tables.ts";
import { versions } from "./tables.ts";

const { id, planId, kind, message, createdAt, revisionId, lastChangeId, assignment, labels, rules, score } = versions;

const summaryColumns = {
  ...{ id, planId, kind, message, createdAt, revisionId, lastChangeId },
  author: { id: people.id, name: people.name },
  valid: sql<boolean>`(${score} ->> 'valid')::boolean`,
};

export async function listVersions(db: Db, plan: string): Promise<VersionSummary[]> {
  const rows = await db
    .select(summaryColumns)
    .from(versions)
    .innerJoin(people, eq(people.id, versions.authorId))
    .where(eq(planId, plan))
    .orderBy(desc(versions.sequence));
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

/** With `ofPlan`, a version of any other plan is refused just as an unknown one is. */
export async function findVersion(db: Db, versionId: string, ofPlan?: string): Promise<Version> {
  const [row] = await db
    .select({ ...summaryColumns, assignment, labels, rules, score })
    .from(versions)
    .innerJoin(people, eq(people.id, versions.authorId))
    .where(eq(id, versionId));
  if (!row || (ofPlan && row.planId !== ofPlan)) throw new Refusal(404, "version.unknown");
  return { ...row, createdAt: row.createdAt.toISOString() };
}
