import { InputError } from "@wardroom/schema/messages/input-error";
import { isStaff } from "@wardroom/schema/roles";
import type { Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { spend } from "../people/spend.ts";
import { addCommunity, findCommunity, listCommunities } from "./communities.ts";
import { during, readSitting, requireOpen } from "./sitting.ts";
import { removeCommunity } from "./take-down.ts";

export const communityRoutes: Feature = (api, services) => {
  api.handle("GET /api/proceedings/{id}/communities", async ({ params }) =>
    listCommunities(await readSitting(services, params.id)),
  );

  api.handle("POST /api/proceedings/{id}/communities", async ({ params, person, body }) => {
    await spend(services.db, person, "plans");
    return { id: await during(services, params.id, "drawCommunity", (sitting) => addCommunity(sitting, person, body)) };
  });

  api.handle("POST /api/proceedings/{id}/communities/{communityId}/removal", ({ params, person, body: { reason } }) =>
    during(services, params.id, "remove", async (sitting) => {
      const { id, author } = await findCommunity(sitting, params.communityId);
      if (isStaff(person) && reason) return removeCommunity(sitting, id, { by: person, reason });
      if (author.id !== person.id)
        throw isStaff(person) ? new InputError("proceeding.needReason") : new Refusal(403, "proceeding.notYours");
      requireOpen(sitting, "drawCommunity");
      await removeCommunity(sitting, id);
    }),
  );
};
