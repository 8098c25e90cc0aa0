import { z } from "zod";
import type { RouteTable } from "./route.ts";

const summarySchema = z.object({
  name: z.string(),
  units: z.int(),
  population: z.number(),
  districts: z.int(),
  unitNoun: z.string(),
  fictional: z.boolean(),
  attribution: z.string(),
  blocks: z.int().meta({ description: "How many census blocks it knows; 0 if its population came by unit." }),
  plans: z.array(z.string()).meta({ description: "The names of its own plans." }),
});

const listedRegionSchema = summarySchema.extend({ id: z.string() }).meta({ id: "Region" });

export type RegionSummary = z.infer<typeof summarySchema>;

export const regionRoutes = {
  "GET /api/regions": {
    summary: "The regions that plans can be drawn on, the latest first",
    access: "anyone",
    response: z.array(listedRegionSchema),
  },
  "GET /api/regions/{id}": { summary: "One region, listed or not", access: "anyone", response: listedRegionSchema },
  "GET /api/regions/{id}/data": {
    summary: "A region's units, shapes and findings, in the page's own versioned encoding",
    access: "anyone",
    download: "application/octet-stream",
  },
  "GET /api/regions/{id}/overlays": {
    summary: "A region's overlays, in the same encoding",
    access: "anyone",
    download: "application/octet-stream",
  },
} satisfies RouteTable;
