import type { RouteTable } from "./route.ts";

export const regionRoutes = {} satisfies RouteTable;
