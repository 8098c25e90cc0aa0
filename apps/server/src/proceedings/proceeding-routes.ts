import { desc, isNotNull } from "drizzle-orm";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { changeRules } from "./change-rules.ts";
import { closeContest, setContest } from "./contest.ts";
import { describeProceeding, listedProceeding } from "./describe-proceeding.ts";
import { openProceeding } from "./open-proceeding.ts";
import { countOverdueRounds } from "./rounds.ts";
import { endPhase, reschedule } from "./schedule.ts";
import { during, readSitting, updateProceeding, whileHeld } from "./sitting.ts";
import { proceedings } from "./tables.ts";

export const proceedingRoutes: Feature = (api, services) => {
  api.handle("GET /api/proceedings", async () => {
    await countOverdueRounds(services);
    const rows = await services.db
      .select()
      .from(proceedings)
      .orderBy(proceedings.example, isNotNull(proceedings.adoptedId), desc(proceedings.createdAt));
    return rows.map((row) => listedProceeding(row));
  });

  api.handle("POST /api/proceedings", async ({ person, body }) => ({
    id: await openProceeding(services, person, body),
  }));

  api.handle("GET /api/proceedings/{id}", async ({ params }) => {
    await countOverdueRounds(services);
    return describeProceeding(await readSitting(services, params.id));
  });

  api.handle("PATCH /api/proceedings/{id}", ({ params, person, body: { schedule, reason, ...words } }) =>
    whileHeld(services, params.id, async (sitting) => {
      if (sitting.phase === "closed") throw new Refusal(409, "proceeding.over");
      if (schedule) await reschedule(sitting, person, schedule, reason);
      if (Object.keys(words).length > 0) await updateProceeding(sitting, words);
    }),
  );

  api.handle("POST /api/proceedings/{id}/phase-ends", ({ params, person, body }) =>
    whileHeld(services, params.id, (sitting) => endPhase(sitting, person, body.phase)),
  );

  api.handle("PUT /api/proceedings/{id}/rules", ({ params, person, body }) =>
    changeRules(services, params.id, person, body),
  );

  api.handle("PUT /api/proceedings/{id}/contest", ({ params, person, body }) =>
    during(services, params.id, "setContest", (sitting) => setContest(sitting, person, body)),
  );

  api.handle("POST /api/proceedings/{id}/contest/closing", ({ params, person }) =>
    whileHeld(services, params.id, (sitting) => closeContest(sitting, person)),
  );
};
