import { Surveyor } from "../clusters/layout.ts";
import type { Pool } from "../pool/pool.ts";
import { Random } from "../search/random.ts";
import { givenPlan } from "../search/warm-start.ts";
import { Chain } from "./chain.ts";

/** Moves for each district before the first plan is kept, so that the pool forgets where the chain began. */
const BURN_IN = 20;
/** Moves for each district between two plans kept, after which only about 2% of districts are as they were. */
const THINNING = 2;
/** A chain that meets nothing new in this many walks has seen what it can reach. */
const MOST_IDLE_WALKS = 30;
const MOST_FRUITLESS_CHAINS = 10;

/**
 * Fills a pool from a recombination chain, keeping a plan every so many moves.
 * Tight rules can shut a chain in among a few plans; another then starts from a fresh plan.
 */
export async function fillByRecombination(pool: Pool, { restart = true } = {}): Promise<void> {
  const { clusters, meter, starts } = pool;
  const { districts } = clusters.goal.book;
  const surveyor = new Surveyor(clusters);
  const random = new Random(meter.budget.seed);
  const start = givenPlan(clusters) ?? (await starts.first());
  let layout = start && surveyor.layoutOf(start);
  for (let fruitless = 0; layout && fruitless < MOST_FRUITLESS_CHAINS; ) {
    const chain = new Chain(surveyor, layout, random);
    const before = pool.size;
    pool.addLayout(chain.walk(Math.min(BURN_IN * districts, meter.stepsLeft / 50), meter));
    for (let idle = 0; idle < MOST_IDLE_WALKS && !pool.done(); ) {
      idle = pool.addLayout(chain.walk(THINNING * districts, meter)) ? 0 : idle + 1;
    }
    if (pool.done() || !restart) return;
    fruitless = pool.size > before ? 0 : fruitless + 1;
    const fresh = await starts.another();
    layout = fresh ? surveyor.layoutOf(fresh) : chain.layout;
  }
}
