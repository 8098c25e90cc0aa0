import { isDeepStrictEqual } from "node:util";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileGoal } from "@wardroom/engine/search/objectives";
import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { GroundRules } from "@wardroom/schema/proceeding/proceeding";
import type { Rules } from "@wardroom/schema/rules";
import { and, eq, inArray } from "drizzle-orm";
import { Refusal } from "../http/refusal.ts";
import { plans } from "../plans/tables.ts";
import type { Services } from "../services.ts";
import { rescorePools } from "./pools/rescore.ts";
import { askRuleCheck } from "./rule-checks.ts";
import { giveNotice, requireOpen, type Sitting, updateProceeding, whileHeld } from "./sitting.ts";
import { entries, planOrigins } from "./tables.ts";
import { planInForce } from "./yardstick.ts";

type RuleChange = GroundRules & { reason?: string; edition?: number };

/** Changes the draft, or amends the adopted rules. Entries are scored again at once, and pools in the background. */
export async function changeRules(services: Services, id: string, staff: { id: string }, change: RuleChange) {
  const { rules, objective, reason, edition } = change;
  const followers = await whileHeld(services, id, async (sitting) => {
    const { db, proceeding, phase } = sitting;
    requireOpen(sitting, phase === "rules" ? "draftRules" : "amendRules");
    if (edition !== undefined && edition !== proceeding.edition) throw new Refusal(409, "groundRules.outdated");
    if (phase !== "rules" && !reason) throw new InputError("groundRules.frozen");
    const from = planInForce(sitting)?.assignment;
    if (objective.moved && !from) throw new InputError("groundRules.noPlanInForce");
    const { book } = compileGoal({ region: sitting.book.region, rules, objective, from });

    const amendment = {
      before: { rules: proceeding.rules, objective: proceeding.objective },
      after: { rules, objective },
    };
    if (isDeepStrictEqual(amendment.before, amendment.after)) return [];
    await updateProceeding(sitting, { ...amendment.after, edition: proceeding.edition + 1 });
    const words = message(phase === "rules" ? "notice.redrafted" : "notice.amended");
    await giveNotice(sitting, staff, words, { reason, amendment });
    await askRuleCheck(services, db, proceeding);
    await rescoreEntries({ ...sitting, book });
    await rescorePools(services, sitting);
    return updateWorkingPlans(sitting, amendment.before.rules);
  });
  for (const plan of followers) services.rooms.announce(plan.id, "plans");
}

async function rescoreEntries({ db, proceeding, book }: Sitting): Promise<void> {
  const { id, assignment } = entries;
  for (const entry of await db
    .select({ id, assignment })
    .from(entries)
    .where(eq(entries.proceedingId, proceeding.id))) {
    const score = scorePlan(book, unpackAssignment(entry.assignment));
    await db.update(entries).set({ score }).where(eq(id, entry.id));
  }
}

/** Plans whose owners chose other rules keep them, as do all if there are now fewer districts than they may hold. */
async function updateWorkingPlans({ db, proceeding }: Sitting, before: Rules): Promise<{ id: string }[]> {
  if (proceeding.rules.districts < before.districts) return [];
  const opened = db
    .select({ id: planOrigins.planId })
    .from(planOrigins)
    .where(eq(planOrigins.proceedingId, proceeding.id));
  return db
    .update(plans)
    .set({ rules: proceeding.rules })
    .where(and(inArray(plans.id, opened), eq(plans.rules, before)))
    .returning({ id: plans.id });
}
