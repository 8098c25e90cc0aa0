import type { Feature } from "../http/api.ts";
import { regionRoutes } from "./region-routes.ts";

export const regionsFeature: Feature = (api, services) => {
  regionRoutes(api, services);
};
