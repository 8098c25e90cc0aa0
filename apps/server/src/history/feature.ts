import { packAssignment, unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { spend } from "../people/spend.ts";
import { createPlan } from "../plans/create-plan.ts";
import { findPlan } from "../plans/find-plan.ts";
import { findVersion } from "../versions/find-version.ts";
import { editsBetweenLabels } from "../versions/labels.ts";
import { restoreVersion } from "./restore-version.ts";
import { revertPerson } from "./revert-person.ts";

export const historyFeature: Feature = (api, services) => {
  const { db, rooms } = services;

  api.handle("GET /api/plans/{id}/assignment", async ({ params }) => ({
    assignment: packAssignment((await rooms.read(params.id)).assignment),
  }));

  api.handle("POST /api/versions/{id}/restore", ({ params, body, person }) =>
    restoreVersion(services, params.id, person.id, body.conflicts),
  );

  api.handle("POST /api/versions/{id}/forks", async ({ params, body, person }) => {
    if (!person || person.blocked) throw new Refusal(person ? 403 : 401, "version.forkNeedsName");
    const version = await findVersion(db, params.id);
    const { regionId } = await findPlan(db, version.planId);
    await spend(db, person, "plans");
    const { id } = await createPlan(services, {
      owner: person,
      regionId,
      name: body.name,
      rules: version.rules,
      assignment: unpackAssignment(version.assignment),
      edits: editsBetweenLabels([], version.labels),
      cause: { kind: "start", version: version.id },
    });
    return { id };
  });

  api.handle("POST /api/plans/{id}/people/{personId}/revert", ({ params, person }) =>
    revertPerson(services, params.id, person.id, params.personId),
  );
};
