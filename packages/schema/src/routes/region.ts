import { z } from "zod";
import { layerFactsSchema } from "../layer-facts.ts";
import { regionFileSchema, sourceSchema } from "../region-file.ts";
import { idSchema, typedText } from "../text.ts";
import { exchangeRoutes } from "./exchange.ts";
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

const uploads = z.array(idSchema).min(1).max(200);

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
  "POST /api/uploads": {
    summary: "Store one file for a region to be made from. It is kept for a day",
    access: "staff",
    query: z.object({ name: typedText(300) }),
    upload: "application/octet-stream",
    response: z.object({ id: z.string(), name: z.string(), size: z.int() }),
  },
  "DELETE /api/uploads/{id}": { summary: "Remove one of my uploads", access: "staff" },
  "POST /api/upload-surveys": {
    summary: "The layers and columns in some of my uploads, and the region file if one is among them",
    access: "staff",
    body: z.object({
      uploads,
      hints: z.array(sourceSchema).max(200).default([]).meta({ description: "Projections that the files leave out." }),
    }),
    response: z.object({ layers: z.array(layerFactsSchema), region: regionFileSchema.optional() }),
  },
  "POST /api/regions": {
    summary: "Make a region. Its file can name only the uploads given with it",
    access: "staff",
    body: z.object({
      uploads,
      region: regionFileSchema,
      preview: z.boolean().default(false).meta({ description: "Unlisted, and gone in a day unless it is listed." }),
    }),
    response: z.object({ id: z.string() }),
  },
  "PATCH /api/regions/{id}": {
    summary: "List a region, or put it away; its plans open either way",
    access: "staff",
    body: z.object({ listed: z.boolean() }),
  },
  ...exchangeRoutes,
} satisfies RouteTable;
