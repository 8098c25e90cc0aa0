import type { Feature } from "../http/api.ts";
import { findVersion, listVersions } from "./find-version.ts";
import { saveVersion } from "./save-version.ts";

export const versionsFeature: Feature = (api, services) => {
  api.handle("POST /api/plans/{id}/versions", async ({ params, body, person }) => {
    const { id } = await saveVersion(services, params.id, person.id, body.message);
    return { id };
  });
  api.handle("GET /api/plans/{id}/versions", ({ params }) => listVersions(services.db, params.id));
  api.handle("GET /api/versions/{id}", ({ params }) => findVersion(services.db, params.id));
};
