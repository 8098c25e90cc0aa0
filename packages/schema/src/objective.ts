import { z } from "zod";
import { OBJECTIVES } from "./search-names.ts";

/** Weights by objective. One objective alone is `{ schwartzberg: 1 }`. */
export const objectiveMixSchema = z
  .partialRecord(z.enum(OBJECTIVES), z.number().positive().max(1000))
  .refine((mix) => Object.keys(mix).length > 0, { error: "name at least one objective" });

export type ObjectiveMix = z.infer<typeof objectiveMixSchema>;
