import { nanoid } from "nanoid";
import type { Feature } from "../http/api.ts";
import { spend } from "../people/spend.ts";
import { requirePlanAccess } from "../policy/policy.ts";
import { approvesComments } from "./approval.ts";
import { decide } from "./decide.ts";
import { latestDecisions, moderationQueue } from "./queue.ts";
import { moderationSettings, reports } from "./tables.ts";
import { findTarget } from "./targets.ts";

export const moderationFeature: Feature = (api, services) => {
  const { db } = services;

  api.handle("POST /api/reports", async ({ person, body: { kind, id, reason } }) => {
    const { planId } = await findTarget(db, kind, id);
    if (planId) await requirePlanAccess(db, person, planId, "view");
    await spend(db, person, "reports");
    await db
      .insert(reports)
      .values({ id: nanoid(), targetKind: kind, targetId: id, reporterId: person.id, reason })
      .onConflictDoUpdate({
        target: [reports.targetKind, reports.targetId, reports.reporterId],
        set: { reason, resolved: false },
      });
  });

  api.handle("GET /api/moderation/queue", () => moderationQueue(db));
  api.handle("GET /api/moderation/log", () => latestDecisions(db));
  api.handle("POST /api/moderation/log", ({ person, body }) => decide(services, person, body));

  api.handle("GET /api/moderation/settings", async () => ({ approveComments: await approvesComments(db) }));
  api.handle("PUT /api/moderation/settings", async ({ body }) => {
    await db
      .insert(moderationSettings)
      .values({ id: "site", ...body })
      .onConflictDoUpdate({ target: moderationSettings.id, set: body });
  });
};
