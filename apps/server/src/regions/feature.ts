import type { Feature } from "../http/api.ts";
import { exchangeRoutes } from "./exchange-routes.ts";
import { regionRoutes } from "./region-routes.ts";
import { wizardRoutes } from "./wizard-routes.ts";

export const regionsFeature: Feature = (api, services) => {
  regionRoutes(api, services);
  wizardRoutes(api, services);
  exchangeRoutes(api, services);
};
