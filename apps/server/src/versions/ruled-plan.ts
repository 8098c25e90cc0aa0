import { compileRules, type RuleBook } from "@wardroom/engine/rules/rule-book";
import { findPlan } from "../plans/find-plan.ts";
import type { plans } from "../plans/tables.ts";
import type { Services } from "../services.ts";

/** A plan's row with its region and rules at hand. Fetch it before a transaction, which may not wait for a region. */
export type RuledPlan = typeof plans.$inferSelect & { book: RuleBook };

export async function ruledPlan({ db, regions }: Services, planId: string): Promise<RuledPlan> {
  const plan = await findPlan(db, planId);
  const { region } = await regions.get(plan.regionId);
  return { ...plan, book: compileRules(region, plan.rules) };
}
