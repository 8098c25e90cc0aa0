import type { RouteTable } from "./route.ts";

export const reviewRoutes = {} satisfies RouteTable;
