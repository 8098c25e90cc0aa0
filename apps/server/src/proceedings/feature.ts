import type { Feature } from "../http/api.ts";
import { communityRoutes } from "./community-routes.ts";
import { entryRoutes } from "./entries/entry-routes.ts";
import { exampleFeature } from "./example/example.ts";
import { explorerRoutes } from "./pools/explorer-routes.ts";
import { poolRoutes } from "./pools/pool-routes.ts";
import { proceedingRoutes } from "./proceeding-routes.ts";
import { recordRoutes } from "./record/record-routes.ts";
import { ruleCheckFeature } from "./rule-checks.ts";
import { voteRoutes } from "./vote-routes.ts";

const PARTS = [
  proceedingRoutes,
  ruleCheckFeature,
  communityRoutes,
  poolRoutes,
  explorerRoutes,
  entryRoutes,
  voteRoutes,
  recordRoutes,
  exampleFeature,
];

export const proceedingsFeature: Feature = async (api, services) => {
  for (const part of PARTS) await part(api, services);
};
