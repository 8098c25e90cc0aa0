import { eq } from "drizzle-orm";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { findPlan, roomIdOf } from "../plans/find-plan.ts";
import { createInvite, revokeInvite } from "../plans/invites.ts";
import { roomChanged } from "../plans/room-changed.ts";
import { describeMeeting, joinCode } from "./describe-meeting.ts";
import { editorsAmong } from "./editors.ts";
import { findMeeting, runningMeeting } from "./find-meeting.ts";
import { meetings } from "./tables.ts";

/** Long enough to set the room up, or print the code, some days ahead. */
const JOIN_LINK_DAYS = 7;

export const meetingRoutes: Feature = (api, services) => {
  const { db, exclusively } = services;

  api.handle("GET /api/plans/{id}/meeting", async ({ params, person }) => {
    const meeting = await findMeeting(db, params.id);
    return { meeting: meeting ? await describeMeeting(db, meeting, person) : null };
  });

  api.handle("POST /api/plans/{id}/meeting", async ({ params, person, body }) => {
    const planId = roomIdOf(await findPlan(db, params.id));
    const code = await exclusively(`meeting:${planId}`, async () => {
      const running = await findMeeting(db, planId);
      const kept = running && !body.newLink && (await joinCode(db, running));
      const invite = kept
        ? { id: running.inviteId, code: kept }
        : await createInvite(db, planId, "editor", JOIN_LINK_DAYS);
      if (running && !kept) await revokeInvite(db, planId, running.inviteId);
      const set = { inviteId: invite.id, presenterId: person.id };
      await db
        .insert(meetings)
        .values({ planId, ...set })
        .onConflictDoUpdate({ target: meetings.planId, set });
      return invite.code;
    });
    await roomChanged(services, planId, "plans");
    return { code };
  });

  api.handle("PUT /api/plans/{id}/meeting/brush", async ({ params, body: { brush, holders: wanted } }) => {
    const { planId } = await runningMeeting(db, params.id);
    const holders = brush === "chosen" ? [...new Set(wanted)] : [];
    const editors = await editorsAmong(db, planId, holders);
    if (editors.length < holders.length) throw new Refusal(409, "meeting.notAnEditor");
    await db.update(meetings).set({ brush, holders }).where(eq(meetings.planId, planId));
    await roomChanged(services, planId, "meeting");
  });

  api.handle("DELETE /api/plans/{id}/meeting", async ({ params }) => {
    const meeting = await findMeeting(db, params.id);
    if (!meeting) return;
    const { planId, inviteId } = meeting;
    await db.transaction(async (tx) => {
      await tx.delete(meetings).where(eq(meetings.planId, planId));
      await revokeInvite(tx, planId, inviteId);
    });
    await roomChanged(services, planId, "plans");
  });
};
