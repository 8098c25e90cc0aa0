import type { Feature } from "../http/api.ts";
import { meetingRoutes } from "./meeting-routes.ts";
import { splitRoutes } from "./split-routes.ts";

export const meetingsFeature: Feature = (api, services) => {
  meetingRoutes(api, services);
  splitRoutes(api, services);
};
