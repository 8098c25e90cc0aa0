import { scorePlan } from "@wardroom/engine/measures/scorer";
import { isSealed } from "@wardroom/schema/proceeding/contest";
import { phaseAt } from "@wardroom/schema/proceeding/phases";
import type { ListedProceeding, Proceeding } from "@wardroom/schema/proceeding/proceeding";
import { desc, eq } from "drizzle-orm";
import { people } from "../people/tables.ts";
import { ruleCheckId } from "./rule-checks.ts";
import type { Sitting } from "./sitting.ts";
import { notices, type ProceedingRow } from "./tables.ts";
import { measuresOf, planInForce, yardstick } from "./yardstick.ts";

export function listedProceeding(row: ProceedingRow, now = new Date()): ListedProceeding {
  const { id, regionId, name, description, example, schedule, contest, adoptedId, createdAt } = row;
  return {
    ...{ id, regionId, name, description, example, schedule, adoptedId },
    phase: phaseAt(schedule, now),
    contest: contest && { ...contest, closed: !isSealed("final", contest, now) },
    createdAt: createdAt.toISOString(),
  };
}

export async function describeProceeding(sitting: Sitting): Promise<Proceeding> {
  const { db, proceeding, book, now } = sitting;
  const { id, words, reason, amendment, createdAt } = notices;
  const log = await db
    .select({ id, author: people.name, words, reason, amendment, createdAt })
    .from(notices)
    .leftJoin(people, eq(people.id, notices.authorId))
    .where(eq(notices.proceedingId, proceeding.id))
    .orderBy(desc(id));
  const measure = await yardstick(sitting);
  const current = planInForce(sitting);
  const score = current && scorePlan(book, current.assignment);
  return {
    ...listedProceeding(proceeding, now),
    rules: proceeding.rules,
    objective: proceeding.objective,
    edition: proceeding.edition,
    ruleCheckId: ruleCheckId(proceeding),
    measures: measuresOf(sitting, measure),
    inForce:
      current && score ? { name: current.name, valid: score.valid, figures: measure(current.assignment, score) } : null,
    notices: log.map((notice) => ({ ...notice, createdAt: notice.createdAt.toISOString() })),
  };
}
