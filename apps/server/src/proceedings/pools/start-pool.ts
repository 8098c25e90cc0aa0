import { randomInt } from "node:crypto";
import { message } from "@wardroom/schema/messages/message";
import type { PoolRequest } from "@wardroom/schema/proceeding/pool";
import { nanoid } from "nanoid";
import type { Db } from "../../db/database.ts";
import type { Services } from "../../services.ts";
import { giveNotice, type Sitting } from "../sitting.ts";
import { type PoolRow, poolChunks, pools } from "../tables.ts";

export const CHUNK_JOB = "pool-chunk";
const PLANS_A_CHUNK = 500;

export interface ChunkData {
  proceedingId: string;
  poolId: string;
  number: number;
}

/** A frontier or a count is one search, and each chunk of a uniform pool would have to count all plans again. */
export const isOneSearch = ({ kind }: PoolRow): boolean => ["frontier", "count", "uniform"].includes(kind);

/** Queues jobs for `count` more plans, numbering the chunks from `first`. */
export async function queueChunks({ jobs }: Services, tx: Db, pool: PoolRow, first: number, count: number) {
  const size = isOneSearch(pool) ? count : PLANS_A_CHUNK;
  for (let number = first, left = count; left > 0; number++, left -= size) {
    const data: ChunkData = { proceedingId: pool.proceedingId, poolId: pool.id, number };
    const jobId = await jobs.send(CHUNK_JOB, data, { tx });
    await tx.insert(poolChunks).values({ poolId: pool.id, number, wanted: Math.min(size, left), jobId });
  }
}

export async function startPool(services: Services, sitting: Sitting, staff: { id: string }, request: PoolRequest) {
  const { kind, count: wanted, seconds, seed = randomInt(1e6) } = request;
  const { id: proceedingId, rules, objective } = sitting.proceeding;
  const [pool] = await sitting.db
    .insert(pools)
    .values({ id: nanoid(12), proceedingId, authorId: staff.id, kind, wanted, seconds, seed, rules, objective })
    .returning();
  await queueChunks(services, sitting.db, pool, 0, wanted);
  await giveNotice(sitting, staff, message("notice.pool", { kind, count: wanted }));
  return pool.id;
}
