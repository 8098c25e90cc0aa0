import { z } from "zod";
import type { RouteTable } from "./route.ts";

const ok = z.object({ status: z.literal("ok") });

export const systemRoutes = {
  "GET /api/health": {
    summary: "Answers once every region is loaded, for as long as the process works",
    access: "anyone",
    response: ok,
  },
  "GET /api/ready": {
    summary: "503 while the database is away or the server is stopping",
    access: "anyone",
    response: ok,
  },
  "GET /api/metrics": {
    summary: "Prometheus metrics, for the server's own machine or the bearer of the metrics token",
    access: "anyone",
    download: "text/plain",
  },
  "GET /api/openapi.json": {
    summary: "This description",
    access: "anyone",
    response: z.record(z.string(), z.unknown()),
  },
  "GET /api/site": {
    summary: "What the page needs to know of this installation",
    access: "anyone",
    response: z.object({
      version: z.string(),
      url: z
        .string()
        .meta({ description: "The address to put in links: one that other devices can open, if there is one." }),
      streetMap: z.string().nullable().meta({ description: "The MapLibre style that this site offers." }),
      mapOrigins: z
        .array(z.string())
        .nullable()
        .meta({ description: "Where a style may come from; null for any https address." }),
    }),
  },
} satisfies RouteTable;
