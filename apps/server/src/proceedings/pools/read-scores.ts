import { keepsWhole } from "@wardroom/schema/proceeding/figures";
import type { PoolScores } from "@wardroom/schema/proceeding/pool";
import { eq } from "drizzle-orm";
import { listCommunities } from "../communities.ts";
import type { Sitting } from "../sitting.ts";
import { poolPages } from "../tables.ts";
import { forEachPlan } from "./pages.ts";

/** Communities come and go without a change of rules, so their figure is worked out here and never stored. */
export async function readScores(sitting: Sitting, poolId: string): Promise<PoolScores> {
  const pages = await sitting.db
    .select({ scores: poolPages.scores })
    .from(poolPages)
    .where(eq(poolPages.poolId, poolId))
    .orderBy(poolPages.first);
  const valid = pages.flatMap(({ scores }) => scores.valid);
  const figures: PoolScores["figures"] = {};
  for (const measure of Object.keys(pages[0]?.scores.figures ?? {})) {
    figures[measure] = pages.flatMap(({ scores }) => scores.figures[measure]);
  }
  const communities = await listCommunities(sitting);
  if (communities.length > 0) {
    const whole: number[] = [];
    await forEachPlan(sitting.db, poolId, (plan) => {
      whole.push(communities.filter(({ units }) => keepsWhole(plan, units)).length);
    });
    // A running pool may have grown since its scores were read.
    figures.communitiesWhole = whole.slice(0, valid.length);
  }
  return { valid, figures };
}
