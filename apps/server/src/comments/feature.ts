import type { Feature } from "../http/api.ts";
import { newsRoutes } from "./news-routes.ts";
import { threadRoutes } from "./thread-routes.ts";

export const commentsFeature: Feature = (api, services) => {
  threadRoutes(api, services);
  newsRoutes(api, services);
};
