import type { RouteTable } from "./route.ts";

export const planRoutes = {} satisfies RouteTable;
