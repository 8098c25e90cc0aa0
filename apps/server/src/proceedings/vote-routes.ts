import { and, eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import type { Feature } from "../http/api.ts";
import { people } from "../people/tables.ts";
import { answerPoll, readPoll } from "./poll.ts";
import { castVote, closeRound, countOverdueRounds, listRounds, openRound } from "./rounds.ts";
import { during, readSitting } from "./sitting.ts";

const listCouncil = (db: Db) =>
  db
    .select({ id: people.id, name: people.name })
    .from(people)
    .where(and(eq(people.role, "council"), eq(people.blocked, false)))
    .orderBy(people.name);

export const voteRoutes: Feature = (api, services) => {
  api.handle("GET /api/proceedings/{id}/poll", async ({ params, person }) =>
    readPoll(await readSitting(services, params.id), person?.id),
  );

  api.handle("PUT /api/proceedings/{id}/poll", ({ params, person, body }) =>
    during(services, params.id, "poll", (sitting) => answerPoll(sitting, person.id, body.entryId)),
  );

  api.handle("GET /api/proceedings/{id}/vote", async ({ params }) => {
    await countOverdueRounds(services);
    return {
      council: await listCouncil(services.db),
      rounds: await listRounds(await readSitting(services, params.id)),
    };
  });

  api.handle("POST /api/proceedings/{id}/rounds", ({ params, person }) =>
    during(services, params.id, "vote", async (sitting) => openRound(sitting, person, await listCouncil(sitting.db))),
  );

  api.handle("POST /api/proceedings/{id}/round-closings", ({ params, person, body }) =>
    during(services, params.id, "vote", (sitting) => closeRound(sitting, person, body.round)),
  );

  api.handle("POST /api/proceedings/{id}/votes", ({ params, person, body }) =>
    during(services, params.id, "vote", (sitting) => castVote(sitting, person.id, body.round, body.entryId)),
  );
};
