import { z } from "zod";
import { messageSchema } from "./messages/message-schema.ts";

const columnSchema = z.object({
  name: z.string(),
  numeric: z.boolean(),
  distinct: z.int(),
  sample: z.array(z.string()),
  /** The sum of a numeric column. */
  total: z.number().optional(),
});

/** What one uploaded layer or table holds, and what its columns seem to be. */
export const layerFactsSchema = z
  .object({
    file: z.string(),
    layer: z.string().optional(),
    kind: z.enum(["polygons", "lines", "points", "table", "graph", "plan", "unreadable"]),
    rows: z.int(),
    columns: z.array(columnSchema),
    id: z.string().optional(),
    population: z.string().optional(),
    district: z.string().optional(),
    /** Why it is unreadable. */
    problem: messageSchema.optional(),
  })
  .meta({ id: "LayerFacts" });

export type LayerFacts = z.infer<typeof layerFactsSchema>;
