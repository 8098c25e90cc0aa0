import { Surveyor } from "../clusters/layout.ts";
import type { Pool } from "../pool/pool.ts";
import { Random } from "../search/random.ts";
import { firstPlan, givenPlan } from "../search/warm-start.ts";
import { Chain } from "./chain.ts";

/** Moves for each district before the first plan is kept, so that the pool forgets where the chain began. */
const BURN_IN = 20;
/** A chain that meets nothing new in this many walks has seen what it can reach. */
const MOST_IDLE_WALKS = 200;

/** Fills a pool from a recombination chain, keeping a plan each time the chain has made a move for each district. */
export async function fillByRecombination(pool: Pool, mostIdleWalks = MOST_IDLE_WALKS): Promise<void> {
  const { clusters, meter } = pool;
  const { districts } = clusters.goal.book;
  const start = givenPlan(clusters) ?? (await firstPlan(clusters, meter));
  if (!start) return;
  const surveyor = new Surveyor(clusters);
  const chain = new Chain(surveyor, surveyor.layoutOf(start), new Random(meter.budget.seed));
  chain.walk(Math.min(BURN_IN * districts, meter.stepsLeft / 50), meter);
  pool.addLayout(chain.layout);
  for (let idle = 0; idle < mostIdleWalks && !pool.done(); ) {
    idle = pool.addLayout(chain.walk(districts, meter)) ? 0 : idle + 1;
  }
}
