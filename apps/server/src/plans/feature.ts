import type { Feature } from "../http/api.ts";
import { pictureRoutes } from "./picture-routes.ts";
import { planRoutes } from "./plan-routes.ts";
import { sharingRoutes } from "./sharing-routes.ts";

export const plansFeature: Feature = (api, services) => {
  planRoutes(api, services);
  pictureRoutes(api, services);
  sharingRoutes(api, services);
};
