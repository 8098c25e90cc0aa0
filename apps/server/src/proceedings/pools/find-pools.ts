import { isDeepStrictEqual } from "node:util";
import type { Pool } from "@wardroom/schema/proceeding/pool";
import { and, desc, eq, inArray } from "drizzle-orm";
import { Refusal } from "../../http/refusal.ts";
import type { Sitting } from "../sitting.ts";
import { type PoolRow, poolChunks, poolPages, pools } from "../tables.ts";

export async function findPool({ db, proceeding }: Sitting, id: string): Promise<PoolRow> {
  const [pool] = await db
    .select()
    .from(pools)
    .where(and(eq(pools.proceedingId, proceeding.id), eq(pools.id, id)));
  if (!pool) throw new Refusal(404, "pool.notFound");
  return pool;
}

export const total = <Item>(items: Item[], amount: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + amount(item), 0);

export async function describePools({ db, proceeding }: Sitting): Promise<Pool[]> {
  const rows = await db
    .select()
    .from(pools)
    .where(eq(pools.proceedingId, proceeding.id))
    .orderBy(desc(pools.createdAt));
  const ids = rows.map(({ id }) => id);
  const allChunks = await db.select().from(poolChunks).where(inArray(poolChunks.poolId, ids));
  const allPages = await db
    .select({ poolId: poolPages.poolId, size: poolPages.size, edition: poolPages.edition })
    .from(poolPages)
    .where(inArray(poolPages.poolId, ids));
  return rows.map(({ id, kind, status, wanted, seed, failure, count, proved, rules, objective, createdAt }) => {
    const chunks = allChunks.filter(({ poolId }) => poolId === id);
    const pages = allPages.filter(({ poolId }) => poolId === id);
    const size = total(pages, (page) => page.size);
    const underWay = total(chunks, (chunk) => (chunk.done ? 0 : (chunk.wanted * chunk.percent) / 100));
    return {
      ...{ id, kind, status, wanted, size, seed, failure, count, proved, rules, objective },
      methods: [...new Set(chunks.flatMap(({ method }) => method ?? []))],
      progress: status === "running" ? Math.min(1, (size + underWay) / wanted) : 1,
      amended: !isDeepStrictEqual(rules, proceeding.rules),
      rescoring: pages.some(({ edition }) => edition !== proceeding.edition),
      createdAt: createdAt.toISOString(),
    };
  });
}
