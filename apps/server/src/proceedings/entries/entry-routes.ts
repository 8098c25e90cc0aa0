import { writePlanCsv } from "@wardroom/engine/formats/plan-csv";
import { InputError } from "@wardroom/schema/messages/input-error";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { isStaff } from "@wardroom/schema/roles";
import type { Feature } from "../../http/api.ts";
import { Refusal } from "../../http/refusal.ts";
import { spend } from "../../people/spend.ts";
import { requirePlanAccess } from "../../policy/policy.ts";
import { during, readSitting } from "../sitting.ts";
import { removeEntry } from "../take-down.ts";
import { setFinalist } from "./finalists.ts";
import { describeEntries, findEntry, findUnsealedEntry } from "./find-entries.ts";
import { publish } from "./publish.ts";
import { openWorkingPlan, originOf, scoreWorkingPlan } from "./working-plan.ts";

export const entryRoutes: Feature = (api, services) => {
  api.handle("POST /api/proceedings/{id}/plans", async ({ params, person, body }) => {
    await spend(services.db, person, "plans");
    return { id: await openWorkingPlan(services, params.id, person, body) };
  });

  api.handle("GET /api/proceedings/{id}/plans/{planId}/score", async ({ params, person, query }) => {
    await requirePlanAccess(services.db, person, params.planId, "view");
    return scoreWorkingPlan(services, await readSitting(services, params.id), params.planId, query.version);
  });

  api.handle("GET /api/plans/{id}/proceeding", async ({ params }) => ({
    proceeding: await originOf(services.db, params.id),
  }));

  api.handle("GET /api/proceedings/{id}/entries", async ({ params, person }) =>
    describeEntries(await readSitting(services, params.id), person?.id),
  );

  api.handle("POST /api/proceedings/{id}/entries", async ({ params, person, body }) => {
    await spend(services.db, person, "plans");
    return { id: await publish(services, params.id, person, body) };
  });

  api.handle("GET /api/proceedings/{id}/entries/{entryId}/assignment.csv", async ({ params }) => {
    const sitting = await readSitting(services, params.id);
    const { assignment } = await findUnsealedEntry(sitting, params.entryId);
    return writePlanCsv(sitting.book.region, unpackAssignment(assignment));
  });

  api.handle("PUT /api/proceedings/{id}/entries/{entryId}/finalist", ({ params, person, body }) =>
    during(services, params.id, "pickFinalists", (sitting) =>
      setFinalist(sitting, person, params.entryId, body.finalist),
    ),
  );

  api.handle("POST /api/proceedings/{id}/entries/{entryId}/removal", ({ params, person, body: { reason } }) =>
    during(services, params.id, "remove", async (sitting) => {
      const { id, kind, authorId } = await findEntry(sitting, params.entryId);
      const mayWithdraw = authorId === person.id && (kind === "public" || kind === "trial");
      if (isStaff(person) && reason) return removeEntry(sitting, id, { by: person, reason });
      if (mayWithdraw) return removeEntry(sitting, id);
      if (isStaff(person)) throw new InputError("proceeding.needReason");
      throw new Refusal(403, authorId === person.id ? "contest.finalStays" : "proceeding.notYours");
    }),
  );
};
