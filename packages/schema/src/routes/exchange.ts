import { z } from "zod";
import { findingSchema } from "../finding.ts";
import { MOST_DISTRICTS } from "../limits.ts";
import { PLAN_FORMAT_NAMES } from "../plan-formats.ts";
import { planChoicesSchema, sourceSchema } from "../region-file.ts";
import { idSchema, typedText } from "../text.ts";
import type { RouteTable } from "./route.ts";

const previewSchema = z
  .object({
    assignment: z.array(z.int()).meta({ description: "Each unit's district, in the region's order; 0 is unassigned." }),
    districts: z.int().meta({ description: "The highest district used." }),
    names: z.record(z.string(), z.string()).meta({ description: "By district, where the source names them." }),
    findings: z.array(findingSchema),
  })
  .meta({ id: "PlanPreview" });

export type PlanPreview = z.infer<typeof previewSchema>;

export const exchangeRoutes = {
  "POST /api/regions/{id}/plan-previews": {
    summary: "Read a plan file of any format, and store nothing. A 400 with a `question` names the choice it needs",
    access: "person",
    query: z.object({
      name: typedText(300).default("the file"),
      districts: z.coerce.number<number>().int().min(1).max(MOST_DISTRICTS).optional(),
      ...planChoicesSchema.shape,
      ...sourceSchema.pick({ layer: true, crs: true, encoding: true }).shape,
    }),
    upload: "application/octet-stream",
    response: previewSchema,
  },
  "GET /api/plans/{id}/carried": {
    summary: "The plan as it would lie over another region of the same place",
    access: "view",
    query: z.object({ regionId: idSchema }),
    response: previewSchema,
  },
  "GET /api/plans/{id}/export": {
    summary: "The plan as another tool's file, as shapes, as scores or as a graph",
    access: "view",
    query: z.object({
      format: z.enum(PLAN_FORMAT_NAMES),
      by: z.enum(["unit", "block"]).default("unit"),
    }),
    download: "application/octet-stream",
  },
} satisfies RouteTable;
