import { isDeepStrictEqual } from "node:util";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { packAssignment } from "@wardroom/schema/plan/assignment";
import type { Change } from "@wardroom/schema/plan/change";
import { PlanState } from "@wardroom/schema/plan/plan-state";
import { desc, eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Db } from "../db/database.ts";
import type { Services } from "../services.ts";
import { labelsOf } from "./labels.ts";
import { type RuledPlan, ruledPlan } from "./ruled-plan.ts";
import { type VersionRow, versions } from "./tables.ts";

type About = Pick<typeof versions.$inferInsert, "authorId" | "kind" | "message" | "revisionId">;

/** Saves the plan as it stands. */
export async function saveVersion(
  services: Services,
  planId: string,
  authorId: string,
  message: string,
): Promise<VersionRow> {
  const plan = await ruledPlan(services, planId);
  const state = await services.rooms.read(planId);
  const version = await insertVersion(services.db, plan, state, { authorId, kind: "saved", message });
  services.rooms.announce(planId, "versions");
  return version;
}

/**
 * Keeps the plan on both sides of entries that the server is about to write. The version before is left out where
 * the latest one already holds that plan.
 */
export async function saveVersionsAround(
  tx: Db,
  plan: RuledPlan,
  state: PlanState,
  changes: Change[],
  about: About & { kind: "merge" | "restore" | "revert" },
): Promise<{ after: PlanState; version: VersionRow }> {
  const [latest] = await tx
    .select({ assignment: versions.assignment, labels: versions.labels })
    .from(versions)
    .where(eq(versions.planId, plan.id))
    .orderBy(desc(versions.sequence))
    .limit(1);
  if (!isDeepStrictEqual({ ...latest }, contentOf(state))) {
    await insertVersion(tx, plan, state, { ...about, kind: `before-${about.kind}` });
  }
  const after = new PlanState(state.assignment.length, state.changes.concat(changes));
  return { after, version: await insertVersion(tx, plan, after, about) };
}

const contentOf = (state: PlanState) => ({ assignment: packAssignment(state.assignment), labels: labelsOf(state) });

async function insertVersion(db: Db, plan: RuledPlan, state: PlanState, about: About): Promise<VersionRow> {
  const [version] = await db
    .insert(versions)
    .values({
      ...about,
      ...contentOf(state),
      id: nanoid(12),
      planId: plan.id,
      lastChangeId: state.changes.at(-1)?.id,
      rules: plan.rules,
      score: scorePlan(plan.book, state.assignment),
    })
    .returning();
  return version;
}
