import type { Feature } from "../http/api.ts";
import { accountRoutes } from "./account-routes.ts";
import { roleRoutes } from "./role-routes.ts";

export const peopleFeature: Feature = (api, services) => {
  accountRoutes(api, services);
  roleRoutes(api, services);
};
