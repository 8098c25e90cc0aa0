import { writePlanCsv } from "@wardroom/engine/formats/plan-csv";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import type { Rules } from "@wardroom/schema/rules";
import { and, desc, eq, isNotNull, ne, or } from "drizzle-orm";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { spend } from "../people/spend.ts";
import { people } from "../people/tables.ts";
import { requirePlanAccess } from "../policy/policy.ts";
import { createPlan, highestDistrict } from "./create-plan.ts";
import { listedPlan, namedPeople } from "./describe-plan.ts";
import { findPlan } from "./find-plan.ts";
import { roomChanged } from "./room-changed.ts";
import { startingPoint } from "./starting-point.ts";
import { members, type PlanRow, plans } from "./tables.ts";

export const planRoutes: Feature = (api, services) => {
  const { db, regions, rooms } = services;

  api.handle("POST /api/plans", async (call) => {
    const { person, body } = call;
    await spend(db, person, "plans");
    const { findings = [], ...start } = await startingPoint(services, call);
    const { id } = await createPlan(services, { owner: person, regionId: body.regionId, name: body.name, ...start });
    return { id, findings };
  });

  api.handle("GET /api/plans", async ({ person }) => {
    const joined = and(
      isNotNull(members.role),
      eq(plans.archived, false),
      or(ne(plans.visibility, "private"), eq(members.role, "owner")),
    );
    const rows = await db
      .select({ plan: plans, ownerName: people.name, role: members.role })
      .from(plans)
      .innerJoin(people, eq(people.id, plans.ownerId))
      .leftJoin(members, and(eq(members.planId, plans.id), eq(members.personId, person.id), eq(members.removed, false)))
      .where(and(eq(plans.kind, "plan"), or(eq(plans.ownerId, person.id), joined)))
      .orderBy(desc(plans.createdAt));
    return rows.map(({ plan, ownerName, role }) => ({
      ...listedPlan(plan, ownerName),
      role: plan.ownerId === person.id || !role ? "owner" : role,
    }));
  });

  api.handle("GET /api/public-plans", async ({ query }) => {
    const listed = and(eq(plans.visibility, "public"), eq(plans.hidden, false), eq(plans.archived, false));
    const rows = await db
      .select({ plan: plans, ownerName: people.name })
      .from(plans)
      .innerJoin(people, eq(people.id, plans.ownerId))
      .where(and(listed, eq(plans.kind, "plan"), eq(people.blocked, false)))
      .orderBy(desc(plans.createdAt), plans.id)
      .limit(query.limit)
      .offset(query.offset);
    return rows.map(({ plan, ownerName }) => listedPlan(plan, ownerName));
  });

  api.handle("GET /api/plans/{id}", async ({ params, person }) => {
    const { role, mayEdit, paused } = await requirePlanAccess(db, person, params.id, "view");
    const plan = await findPlan(db, params.id);
    const named = await namedPeople(services, plan);
    const { rules, kind, parentId, hidden } = plan;
    const ownerName = named.find(({ id }) => id === plan.ownerId)?.name ?? "";
    const mine = { role: role ?? "viewer", mayEdit, paused };
    return { ...listedPlan(plan, ownerName), rules, kind, parentId, hidden, ...mine, people: named };
  });

  /** In step with the plan's writes, so that no stroke lands in a district while the rules are dropping it. */
  async function changeRules(plan: PlanRow, rules: Rules): Promise<void> {
    compileRules((await regions.get(plan.regionId)).region, rules);
    await rooms.write(plan.id, async (state, tx) => {
      const highest = highestDistrict(state.assignment);
      const { districts } = rules;
      if (highest > districts) throw new Refusal(409, "plans.districtInUse", { highest, districts });
      await tx.update(plans).set({ rules }).where(eq(plans.id, plan.id));
      return { changes: [], result: undefined };
    });
  }

  api.handle("PATCH /api/plans/{id}", async ({ params, body: { rules, ...fields } }) => {
    const plan = await findPlan(db, params.id);
    if (fields.visibility && plan.kind === "table") throw new Refusal(409, "plans.tableFollowsRoom");
    if (rules) await changeRules(plan, rules);
    if (Object.keys(fields).length > 0) await db.update(plans).set(fields).where(eq(plans.id, plan.id));
    await roomChanged(services, plan.id, "plans");
  });

  api.handle("GET /api/plans/{id}/assignment.csv", async ({ params }) => {
    const { region } = await regions.get((await findPlan(db, params.id)).regionId);
    return writePlanCsv(region, (await rooms.read(params.id)).assignment);
  });
};
