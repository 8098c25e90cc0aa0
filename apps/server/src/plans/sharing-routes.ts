import { atLeast } from "@wardroom/schema/roles";
import { eq } from "drizzle-orm";
import { revertPerson } from "../history/revert-person.ts";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { people } from "../people/tables.ts";
import { findPlan, roomIdOf } from "./find-plan.ts";
import { createInvite, openInvite, revokeInvite, workingInvites } from "./invites.ts";
import { roomChanged, roomPlanIds } from "./room-changed.ts";
import { invites, memberIs, members } from "./tables.ts";

/** Links into a plan, and the people who came by them. */
export const sharingRoutes: Feature = (api, services) => {
  const { db, rooms } = services;
  const roomOf = async (planId: string) => roomIdOf(await findPlan(db, planId));

  api.handle("POST /api/plans/{id}/invites", async ({ params, body }) => {
    const invite = await createInvite(db, params.id, body.role, body.days);
    rooms.announce(params.id, "invites");
    return invite;
  });

  api.handle("GET /api/plans/{id}/invites", ({ params }) => workingInvites(db, eq(invites.planId, params.id)));

  api.handle("DELETE /api/plans/{id}/invites/{inviteId}", async ({ params }) => {
    await revokeInvite(db, params.id, params.inviteId);
    rooms.announce(params.id, "invites");
    rooms.announce(params.id, "meeting");
  });

  api.handle("GET /api/invites/{code}", async ({ params }) => {
    const { invite, plan } = await openInvite(db, params.code);
    const [owner] = await db.select({ name: people.name }).from(people).where(eq(people.id, plan.ownerId));
    return { planName: plan.name, ownerName: owner.name, role: invite.role };
  });

  api.handle("POST /api/invites/{code}/accept", async ({ params, person }) => {
    const { invite, plan } = await openInvite(db, params.code);
    const { planId, role } = invite;
    if (plan.ownerId === person.id) return { planId };
    const [member] = await db.select().from(members).where(memberIs(planId, person.id));
    if (member?.removed) throw new Refusal(403, "invite.removed");
    if (member && (member.roleFixed || atLeast(member.role, role))) return { planId };

    await db
      .insert(members)
      .values({ planId, personId: person.id, role })
      .onConflictDoUpdate({
        target: [members.planId, members.personId],
        set: { role },
        setWhere: eq(members.roleFixed, false),
      });
    // Only someone who could see the plan already can have a socket open, so a room filling up rechecks nobody.
    if (member || plan.visibility === "public") await rooms.recheck(planId);
    rooms.announce(planId, "members");
    return { planId };
  });

  api.handle("GET /api/plans/{id}/members", async ({ params }) =>
    db
      .select({
        id: people.id,
        name: people.name,
        role: members.role,
        removed: members.removed,
        tableId: members.tableId,
      })
      .from(members)
      .innerJoin(people, eq(people.id, members.personId))
      .where(eq(members.planId, await roomOf(params.id)))
      .orderBy(members.createdAt, people.id),
  );

  async function changeMember(planId: string, personId: string, change: Partial<typeof members.$inferInsert>) {
    const roomId = await roomOf(planId);
    const changed = await db
      .update(members)
      .set({ ...change, roleFixed: true })
      .where(memberIs(roomId, personId))
      .returning({ id: members.personId });
    if (changed.length === 0) throw new Refusal(404, "plans.notAMember");
    await roomChanged(services, roomId, "plans");
  }

  api.handle("PUT /api/plans/{id}/members/{personId}", ({ params, body }) =>
    changeMember(params.id, params.personId, { role: body.role, removed: false }),
  );

  api.handle("DELETE /api/plans/{id}/members/{personId}", async ({ params: { id, personId }, query, person }) => {
    // Their socket closes first, so that no stroke follows the revert.
    await changeMember(id, personId, { removed: true, tableId: null });
    let moved = 0;
    for (const planId of query.revert ? await roomPlanIds(services, await roomOf(id)) : []) {
      moved += (await revertPerson(services, planId, person.id, personId)).moved;
    }
    return { moved };
  });
};
