import { sql } from "drizzle-orm";
import type { Call, Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { listNews } from "./news.ts";
import { follows, newsSeen } from "./tables.ts";

export const newsRoutes: Feature = (api, { db }) => {
  async function follow({ params, person, body: { following } }: Call<"PUT /api/plans/{id}/following">) {
    if (!person) throw new Refusal(401, "access.needName");
    const since = sql`case when ${follows.following} then ${follows.since} else now() end`;
    await db
      .insert(follows)
      .values({ personId: person.id, subjectId: params.id, following })
      .onConflictDoUpdate({ target: [follows.personId, follows.subjectId], set: { following, since } });
  }

  for (const subjects of ["plans", "proceedings", "threads"] as const) {
    api.handle(`PUT /api/${subjects}/{id}/following`, (call) => follow(call));
  }
  api.handle("GET /api/news", ({ person }) => listNews(db, person));
  api.handle("POST /api/news/seen", async ({ person }) => {
    await db
      .insert(newsSeen)
      .values({ personId: person.id })
      .onConflictDoUpdate({ target: newsSeen.personId, set: { at: sql`now()` } });
  });
};
