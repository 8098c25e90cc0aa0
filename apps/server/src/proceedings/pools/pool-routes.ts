import { message } from "@wardroom/schema/messages/message";
import { and, eq, sql } from "drizzle-orm";
import type { Feature } from "../../http/api.ts";
import { Refusal } from "../../http/refusal.ts";
import { spend } from "../../people/spend.ts";
import { during, giveNotice, readSitting, whileHeld } from "../sitting.ts";
import { planOrigins, poolChunks, pools } from "../tables.ts";
import { defineChunkJob } from "./chunk-job.ts";
import { describePools, findPool } from "./find-pools.ts";
import { defineRescoring } from "./rescore.ts";
import { startPool } from "./start-pool.ts";

export const poolRoutes: Feature = (api, services) => {
  defineChunkJob(services);
  defineRescoring(services);

  api.handle("GET /api/proceedings/{id}/pools", async ({ params }) =>
    describePools(await readSitting(services, params.id)),
  );

  api.handle("POST /api/proceedings/{id}/pools", async ({ params, person, body }) => {
    await spend(services.db, person, "searches");
    return {
      id: await during(services, params.id, "makePool", (sitting) => startPool(services, sitting, person, body)),
    };
  });

  api.handle("POST /api/proceedings/{id}/pools/{poolId}/stop", async ({ params }) => {
    const unfinished = await whileHeld(services, params.id, async (sitting) => {
      const { id, status } = await findPool(sitting, params.poolId);
      if (status === "running") await sitting.db.update(pools).set({ status: "stopped" }).where(eq(pools.id, id));
      return sitting.db
        .select()
        .from(poolChunks)
        .where(and(eq(poolChunks.poolId, id), eq(poolChunks.done, false)));
    });
    for (const { jobId } of unfinished) if (jobId) await services.jobs.cancel(jobId);
  });

  api.handle("DELETE /api/proceedings/{id}/pools/{poolId}", ({ params, person }) =>
    during(services, params.id, "makePool", async (sitting) => {
      const { id, status, createdAt } = await findPool(sitting, params.poolId);
      if (status === "running") throw new Refusal(409, "pool.stillRunning");
      const opened = await sitting.db
        .select()
        .from(planOrigins)
        .where(sql`${planOrigins.poolPlan} ->> 'poolId' = ${id}`);
      if (opened.length > 0) throw new Refusal(409, "pool.inUse");
      await sitting.db.delete(pools).where(eq(pools.id, id));
      await giveNotice(sitting, person, message("notice.poolDeleted", { at: createdAt.getTime() }));
    }),
  );
};
