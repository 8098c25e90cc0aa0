import { packAssignment } from "@wardroom/schema/plan/assignment";
import { and, desc, eq, inArray } from "drizzle-orm";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { spend } from "../people/spend.ts";
import { createPlan, marksOf } from "../plans/create-plan.ts";
import { findPlan, roomIdOf } from "../plans/find-plan.ts";
import { roomChanged } from "../plans/room-changed.ts";
import { memberIs, members, plans } from "../plans/tables.ts";
import { editorsAmong } from "./editors.ts";
import { runningMeeting } from "./find-meeting.ts";
import { meetings } from "./tables.ts";

/** Splitting a meeting into tables, each with its own copy of the plan. */
export const splitRoutes: Feature = (api, services) => {
  const { db, rooms, exclusively } = services;

  async function copyForTables(planId: string, names: string[]): Promise<string[]> {
    const { ownerId, regionId, rules } = await findPlan(db, planId);
    const state = await rooms.read(planId);
    const copy = {
      regionId,
      rules,
      assignment: state.assignment.slice(),
      edits: marksOf(state),
      createdAt: new Date(),
    };
    const tableIds = [];
    for (const name of names) {
      const table = await createPlan(services, {
        ...copy,
        name,
        owner: { id: ownerId },
        kind: "table",
        parentId: planId,
      });
      tableIds.push(table.id);
    }
    return tableIds;
  }

  api.handle("POST /api/plans/{id}/tables", async ({ params, person, body: { names, deal } }) => {
    const { planId } = await runningMeeting(db, params.id);
    const tableIds = await exclusively(`meeting:${planId}`, async () => {
      if ((await runningMeeting(db, planId)).tableIds.length > 0) throw new Refusal(409, "meeting.alreadySplit");
      await spend(db, person, "plans", names.length);
      const tableIds = await copyForTables(planId, names);
      await db.transaction(async (tx) => {
        const editors = await editorsAmong(tx, planId, deal);
        for (const [table, tableId] of tableIds.entries()) {
          const seated = editors.filter((_, turn) => turn % tableIds.length === table);
          await tx
            .update(members)
            .set({ tableId })
            .where(and(eq(members.planId, planId), inArray(members.personId, seated)));
        }
        // Tables are for drawing, so a pause that was called to explain them ends here.
        await tx.update(meetings).set({ tableIds, brush: "everyone", holders: [] }).where(eq(meetings.planId, planId));
      });
      return tableIds;
    });
    await roomChanged(services, planId, "meeting");
    return { tableIds };
  });

  api.handle("GET /api/plans/{id}/tables", async ({ params }) => {
    const planId = roomIdOf(await findPlan(db, params.id));
    const rows = await db
      .select({ id: plans.id, name: plans.name, splitAt: plans.createdAt })
      .from(plans)
      .where(and(eq(plans.parentId, planId), eq(plans.kind, "table")))
      .orderBy(desc(plans.createdAt), plans.name);
    const seats = await db.select({ tableId: members.tableId }).from(members).where(eq(members.planId, planId));
    const tables = [];
    for (const { id, name, splitAt } of rows) {
      const assignment = packAssignment((await rooms.read(id)).assignment);
      const seated = seats.filter(({ tableId }) => tableId === id).length;
      tables.push({ id, name, splitAt: splitAt.toISOString(), seated, assignment });
    }
    return tables;
  });

  api.handle("DELETE /api/plans/{id}/tables", async ({ params }) => {
    const { planId } = await runningMeeting(db, params.id);
    await db.update(meetings).set({ tableIds: [] }).where(eq(meetings.planId, planId));
    await roomChanged(services, planId, "meeting");
  });

  api.handle("PUT /api/plans/{id}/meeting/seat", async ({ params, person, body: { tableId } }) => {
    const { planId, tableIds } = await runningMeeting(db, params.id);
    if (!tableIds.includes(tableId)) throw new Refusal(409, "meeting.noSuchTable");
    const mine = and(memberIs(planId, person.id), eq(members.removed, false));
    const [before] = await db.select().from(members).where(mine);
    if (!before) throw new Refusal(409, "meeting.notJoined");
    await db.update(members).set({ tableId }).where(mine);
    for (const id of tableIds.filter((id) => id === tableId || id === before.tableId)) await rooms.recheck(id);
    rooms.announce(planId, "members");
  });
};
