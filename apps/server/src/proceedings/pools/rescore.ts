import { and, eq, lt } from "drizzle-orm";
import type { Services } from "../../services.ts";
import { readSitting, type Sitting } from "../sitting.ts";
import { poolPages, pools } from "../tables.ts";
import { atPage, inColumns, listPages, readPage, scorePlans } from "./pages.ts";

const JOB = "pool-rescore";

interface Rescoring {
  proceedingId: string;
  poolId: string;
}

export async function rescorePools({ jobs }: Services, { db, proceeding }: Sitting): Promise<void> {
  for (const { id } of await db.select({ id: pools.id }).from(pools).where(eq(pools.proceedingId, proceeding.id))) {
    await jobs.send(JOB, { proceedingId: proceeding.id, poolId: id } satisfies Rescoring, { tx: db });
  }
}

export function defineRescoring(services: Services): void {
  const { db, jobs } = services;
  jobs.define<Rescoring>(JOB, { lane: "bulk" }, async ({ proceedingId, poolId }, { signal }) => {
    const sitting = await readSitting(services, proceedingId);
    const { edition } = sitting.proceeding;
    for (const { first } of (await listPages(db, poolId)).filter((page) => page.edition < edition)) {
      if (signal.aborted) return;
      const scores = inColumns(await scorePlans(sitting, await readPage(db, poolId, first)));
      // The job of a later amendment may have been here already.
      const isOlder = lt(poolPages.edition, edition);
      await db
        .update(poolPages)
        .set({ scores, edition })
        .where(and(atPage(poolId, first), isOlder));
    }
  });
}
