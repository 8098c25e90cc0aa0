import type { RouteTable } from "./route.ts";

export const peopleRoutes = {} satisfies RouteTable;
