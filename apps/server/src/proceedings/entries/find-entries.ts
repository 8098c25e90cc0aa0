import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { isSealed } from "@wardroom/schema/proceeding/contest";
import type { Entry } from "@wardroom/schema/proceeding/entry";
import { and, desc, eq, type SQL } from "drizzle-orm";
import { Refusal } from "../../http/refusal.ts";
import { people } from "../../people/tables.ts";
import type { Sitting } from "../sitting.ts";
import { type EntryRow, entries } from "../tables.ts";
import { yardstick } from "../yardstick.ts";

/** Newest first, sealed ones included. */
export async function findEntries({ db, proceeding }: Sitting, which?: SQL) {
  const rows = await db
    .select({ entry: entries, authorName: people.name })
    .from(entries)
    .innerJoin(people, eq(people.id, entries.authorId))
    .where(and(eq(entries.proceedingId, proceeding.id), eq(entries.removed, false), which))
    .orderBy(desc(entries.createdAt), entries.id);
  return rows.map(({ entry, authorName }) => ({ ...entry, authorName }));
}

export const findFinalists = async (sitting: Sitting): Promise<EntryRow[]> =>
  (await findEntries(sitting, eq(entries.finalist, true))).reverse();

export async function findEntry(sitting: Sitting, id: string): Promise<EntryRow> {
  const [entry] = await findEntries(sitting, eq(entries.id, id));
  if (!entry) throw new Refusal(404, "entry.notFound");
  return entry;
}

/** For whatever would show its plan. */
export async function findUnsealedEntry(sitting: Sitting, id: string): Promise<EntryRow> {
  const entry = await findEntry(sitting, id);
  if (isSealed(entry.kind, sitting.proceeding.contest, sitting.now)) throw new Refusal(403, "contest.sealed");
  return entry;
}

/** The entries as the public may see them. */
export async function describeEntries(sitting: Sitting, personId?: string): Promise<Entry[]> {
  const measure = await yardstick(sitting);
  return (await findEntries(sitting)).map((entry) => {
    const { id, kind, name, score, finalist, authorId, statement, versionId, parentId, poolPlan, assignment } = entry;
    const author = { id: authorId, name: entry.authorName };
    const sealed = isSealed(kind, sitting.proceeding.contest, sitting.now);
    return {
      ...{ id, kind, name, finalist },
      valid: score.valid,
      problems: score.problems.map((flaw) => flaw.message),
      figures: measure(unpackAssignment(assignment), score),
      mine: authorId === personId,
      createdAt: entry.createdAt.toISOString(),
      shown: sealed ? null : { author, statement, versionId, parentId, poolPlan, assignment },
    };
  });
}
