import { z } from "zod";
import { MOST_DISTRICTS, MOST_UNITS } from "./limits.ts";
import { lonLatSchema, typedText } from "./text.ts";

const name = typedText(200);
const unitId = z.string().max(200);
const district = z.int().min(1).max(MOST_DISTRICTS);
const cost = z.number().positive().max(1000);

/** What a valid plan must meet. Units are named by id; levels, attributes and barriers by name. */
export const rulesSchema = z
  .strictObject({
    districts: district,
    tolerance: z.number().min(0).max(1),
    maxSpread: z.number().min(0).optional(),
    keepWhole: name.optional(),
    maxPieces: z.strictObject({ level: name, pieces: z.int().min(0) }).optional(),
    /** Without a cost a barrier is hard. A stretch is the part of it that lies between two points. */
    barriers: z
      .array(z.strictObject({ name, cost: cost.optional(), stretch: z.tuple([lonLatSchema, lonLatSchema]).optional() }))
      .max(100)
      .optional(),
    pins: z
      .array(z.strictObject({ name: name.optional(), unit: unitId, district }))
      .max(1000)
      .optional(),
    /** No two units of one list may share a district. */
    apart: z
      .array(z.strictObject({ name: name.optional(), units: z.array(unitId).min(2).max(MOST_DISTRICTS) }))
      .max(100)
      .optional(),
    together: z
      .array(z.strictObject({ name: name.optional(), units: z.array(unitId).min(1).max(MOST_UNITS) }))
      .max(100)
      .optional(),
    /** At least `districts` districts in which the attribute's share is over `over`. */
    shares: z
      .array(z.strictObject({ attribute: name, over: z.number().min(0).max(1), districts: district }))
      .max(20)
      .optional(),
    /** The gap between a district's highest and lowest unit: capped at `most`, narrowed at a `cost`, or both. */
    ranges: z
      .array(z.strictObject({ attribute: name, most: z.number().min(0).optional(), cost: cost.optional() }))
      .max(20)
      .optional(),
    pointContiguity: z.boolean().optional(),
  })
  .meta({ id: "Rules" });

export type Rules = z.infer<typeof rulesSchema>;
