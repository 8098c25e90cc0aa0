import { commentRoutes } from "./comment.ts";
import { peopleRoutes } from "./people.ts";
import { planRoutes } from "./plan.ts";
import { proceedingRoutes } from "./proceeding.ts";
import { regionRoutes } from "./region.ts";
import { reviewRoutes } from "./review.ts";
import { systemRoutes } from "./system.ts";

export const routes = {
  ...systemRoutes,
  ...regionRoutes,
  ...peopleRoutes,
  ...planRoutes,
  ...reviewRoutes,
  ...commentRoutes,
  ...proceedingRoutes,
};

export type Routes = typeof routes;
export type RouteKey = keyof Routes;
