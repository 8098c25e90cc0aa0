import type { RouteTable } from "./route.ts";

export const proceedingRoutes = {} satisfies RouteTable;
