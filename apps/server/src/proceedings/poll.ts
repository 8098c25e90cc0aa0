import type { Poll } from "@wardroom/schema/proceeding/proceeding";
import { and, eq, sql } from "drizzle-orm";
import { Refusal } from "../http/refusal.ts";
import { people } from "../people/tables.ts";
import { findEntry } from "./entries/find-entries.ts";
import type { Sitting } from "./sitting.ts";
import { entries, pollAnswers } from "./tables.ts";

/** Answers for a plan that is no longer a finalist, and those of blocked people, are left out. */
export async function readPoll({ db, proceeding }: Sitting, personId = ""): Promise<Poll> {
  const rows = await db
    .select({
      entryId: pollAnswers.entryId,
      count: sql<number>`count(*)::int`,
      mine: sql<boolean>`bool_or(${pollAnswers.personId} = ${personId})`,
    })
    .from(pollAnswers)
    .innerJoin(entries, and(eq(entries.id, pollAnswers.entryId), eq(entries.finalist, true)))
    .innerJoin(people, and(eq(people.id, pollAnswers.personId), eq(people.blocked, false)))
    .where(eq(pollAnswers.proceedingId, proceeding.id))
    .groupBy(pollAnswers.entryId);
  return {
    answers: Object.fromEntries(rows.map(({ entryId, count }) => [entryId, count])),
    mine: rows.find(({ mine }) => mine)?.entryId ?? null,
  };
}

export async function answerPoll(sitting: Sitting, personId: string, entryId: string): Promise<void> {
  if (!(await findEntry(sitting, entryId)).finalist) throw new Refusal(409, "poll.notFinalist");
  await sitting.db
    .insert(pollAnswers)
    .values({ proceedingId: sitting.proceeding.id, personId, entryId })
    .onConflictDoUpdate({ target: [pollAnswers.proceedingId, pollAnswers.personId], set: { entryId } });
}
