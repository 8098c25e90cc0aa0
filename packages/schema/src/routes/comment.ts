import type { RouteTable } from "./route.ts";

export const commentRoutes = {} satisfies RouteTable;
