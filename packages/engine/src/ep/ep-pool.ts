import { fingerprintOf, Surveyor } from "../clusters/layout.ts";
import type { Pool } from "../pool/pool.ts";
import { givenPlan } from "../search/warm-start.ts";
import type { Feasible } from "./evolution.ts";
import { type Generations, restartedPopulations } from "./populations.ts";
import { publishedPopulation } from "./published.ts";

/** A population lives this many generations, or longer where a small pool has few to share the total. */
const LIFESPAN = 30;
const FEWEST_GENERATIONS = 300;
/** A pool should be full with this much of its budget spent. */
const POOL_DUE = 0.7;
const MOST_FRUITLESS_POPULATIONS = 20;

/** Every distinct feasible plan goes into the pool as it is met. */
export async function fillAsPublished(pool: Pool): Promise<void> {
  for (const feasible of await publishedPopulation(pool.clusters, pool.meter, pool.starts)) {
    pool.addLayouts(feasible.map(({ layout }) => layout));
    if (pool.done()) return;
  }
}

/** Each population adds the best plans that it met, up to its share of the pool. */
export async function fillByEvolution(pool: Pool): Promise<void> {
  const { clusters, meter, wanted, starts } = pool;
  // One population's plans are close kin, so a larger pool draws on more of them.
  const populations = Math.min(wanted, Math.ceil(Math.sqrt(wanted)) + 2);
  const lifespan = Math.max(LIFESPAN, FEWEST_GENERATIONS / populations);
  const plan = givenPlan(clusters);
  // Whoever starts from a plan wants others; their own comes last, if there is room.
  const given = plan && new Surveyor(clusters).layoutOf(plan);
  const stale = given && fingerprintOf(given);
  const isNew = (fingerprint: number) => fingerprint !== stale && !pool.hasSeen(fingerprint);
  let round = 0;
  let fruitless = 0;
  for await (const generations of restartedPopulations(clusters, meter, starts)) {
    const share = Math.max(++round / populations, meter.fraction / POOL_DUE);
    const due = Math.ceil(wanted * Math.min(1, share));
    const isOver = (age: number) =>
      age > lifespan || (share < 1 && meter.fraction / POOL_DUE > share + 1 / populations);
    const best = bestMet(generations, isNew, wanted - pool.size, isOver);
    const before = pool.size;
    pool.addLayouts(best.slice(0, meter.spent() ? wanted : Math.max(1, due - before)).map(({ layout }) => layout));
    fruitless = pool.size > before ? 0 : fruitless + 1;
    if (pool.done() || fruitless === MOST_FRUITLESS_POPULATIONS) break;
  }
  if (given) pool.addLayout(given);
}

function bestMet(
  generations: Generations,
  isNew: (fingerprint: number) => boolean,
  most: number,
  isOver: (age: number) => boolean,
): Feasible[] {
  const met = new Set<number>();
  let best: Feasible[] = [];
  let age = 0;
  for (const feasible of generations) {
    const fresh = feasible.filter(({ layout }) => {
      const fingerprint = fingerprintOf(layout);
      return isNew(fingerprint) && met.size < met.add(fingerprint).size;
    });
    best = [...best, ...fresh].sort((a, b) => a.loss - b.loss).slice(0, most);
    if (isOver(++age)) break;
  }
  return best;
}
