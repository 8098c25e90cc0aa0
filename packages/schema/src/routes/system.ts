import type { RouteTable } from "./route.ts";

export const systemRoutes = {} satisfies RouteTable;
