import { runSearch } from "@wardroom/engine/node/run-search";
import type { Task } from "@wardroom/engine/search/search";
import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { eq } from "drizzle-orm";
import { repeat } from "../../operations/turns.ts";
import type { Services } from "../../services.ts";
import { readSitting, type Sitting } from "../sitting.ts";
import { type PoolRow, poolChunks, pools } from "../tables.ts";
import { planInForce } from "../yardstick.ts";
import { total } from "./find-pools.ts";
import { CHUNK_JOB, type ChunkData } from "./start-pool.ts";
import { atChunk, type ChunkRow, failChunk, storeChunk } from "./store-chunk.ts";

const PROGRESS_EVERY_MS = 700;

export function defineChunkJob(services: Services): void {
  services.jobs.define<ChunkData>(
    CHUNK_JOB,
    {
      lane: "bulk",
      onFailure: (data, error) =>
        failChunk(services, data, error instanceof InputError ? error.reason : message("pool.crashed")),
    },
    (data, { signal }) => runChunk(services, data, signal),
  );
}

async function runChunk(services: Services, data: ChunkData, signal: AbortSignal): Promise<void> {
  const { db, log } = services;
  const [pool] = await db.select().from(pools).where(eq(pools.id, data.poolId));
  const chunks = await db.select().from(poolChunks).where(eq(poolChunks.poolId, data.poolId));
  const chunk = chunks.find(({ number }) => number === data.number);
  if (pool?.status !== "running" || !chunk || chunk.done) return;
  const task = taskOf(await readSitting(services, data.proceedingId), pool, chunk, chunks);

  let percent = 0;
  const stopReporting = repeat(
    PROGRESS_EVERY_MS,
    () => db.update(poolChunks).set({ percent }).where(atChunk(data)),
    (err) => log.warn({ err }, "could not store a pool's progress"),
  );
  const outcome = await runSearch(task, {
    signal,
    onProgress: ({ fraction }) => {
      percent = Math.max(percent, Math.floor(Math.min(1, fraction) * 100));
    },
  }).finally(stopReporting);
  if (signal.reason !== "shutdown") await storeChunk(services, data, pool, outcome);
}

function taskOf(sitting: Sitting, pool: PoolRow, chunk: ChunkRow, chunks: ChunkRow[]): Task {
  const { kind, rules, objective, seed, seconds } = pool;
  // Starting from the plan in force would tilt the pool towards it, so that is done only where the objective asks.
  const from = objective.moved ? planInForce(sitting)?.assignment : undefined;
  const search = {
    problem: { region: sitting.book.region, rules, objective, from },
    budget: { seed, seconds, threads: 1 },
  };
  if (kind === "frontier" || kind === "count") return { ...search, kind };
  const skip = total(chunks, (other) => (other.number < chunk.number ? other.wanted : 0));
  // Once one chunk has found that the plans cannot be counted, the others need not try.
  const chosen = chunks.some(({ method }) => method === "recom") ? "recom" : undefined;
  return { ...search, kind: "pool", count: chunk.wanted, skip, method: kind === "auto" ? chosen : kind };
}
