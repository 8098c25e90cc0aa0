import { z } from "zod";
import { messageSchema } from "./messages/message-schema.ts";

/** Null where there is nothing to measure: an empty district, or a region without shapes. */
const measure = z.number().nullable();

const flawSchema = z.object({
  kind: z.enum([
    "unassigned",
    "empty",
    "pieces",
    "population",
    "spread",
    "split",
    "barrier",
    "pin",
    "apart",
    "together",
    "share",
    "range",
  ]),
  message: messageSchema,
  district: z.int().optional(),
  /** Positions of the units to look at; the first few hundred where there are more. */
  units: z.array(z.int()),
});

const districtScoreSchema = z.object({
  district: z.int(),
  units: z.int(),
  population: z.number(),
  /** People above (or below) total / K. */
  deviation: z.number(),
  contiguous: z.boolean(),
  pieces: z.int(),
  schwartzberg: measure,
  polsbyPopper: measure,
  reock: measure,
  convexHull: measure,
  /** In the region's order. `value` is the share or the population-weighted mean; the range is over units. */
  attributes: z.array(z.object({ name: z.string(), value: measure, lowest: measure, highest: measure })),
});

export const scoreSchema = z
  .object({
    valid: z.boolean(),
    problems: z.array(flawSchema),
    unassigned: z.int(),
    spread: z.number(),
    /** As a fraction of total / K. */
    maxDeviation: z.number(),
    schwartzberg: measure,
    polsbyPopper: measure,
    reock: measure,
    convexHull: measure,
    cutEdges: z.int(),
    wsd: measure,
    /** Kilometres. */
    diameter: measure,
    splits: z.record(z.string(), z.object({ split: z.int(), pieces: z.int() })),
    /** By barrier, along its whole length. */
    crossings: z.record(z.string(), z.int()),
    districts: z.array(districtScoreSchema),
  })
  .meta({ id: "Score" });

/** One thing that keeps a plan from being valid. */
export type Flaw = z.infer<typeof flawSchema>;
export type DistrictScore = z.infer<typeof districtScoreSchema>;
export type Score = z.infer<typeof scoreSchema>;
