import { z } from "zod";
import { messageSchema } from "../messages/message-schema.ts";
import { POOL_METHODS } from "../search-names.ts";
import { idSchema } from "../text.ts";
import { LONGEST_CHUNK_SECONDS, MOST_POOL_PLANS } from "./limits.ts";
import { groundRulesSchema } from "./proceeding.ts";

/** "auto" leaves the method to the engine; "count" gives a number and no plans. */
const kindSchema = z.enum(["auto", ...POOL_METHODS, "frontier", "count"]);
const statusSchema = z.enum(["running", "done", "stopped", "failed"]);

/** A pool's plans are numbered from 1. */
export const poolPlanSchema = z.object({ poolId: idSchema, number: z.int().min(1).max(MOST_POOL_PLANS) });

export const poolRequestSchema = z.strictObject({
  kind: kindSchema.default("auto"),
  count: z.int().min(1).max(MOST_POOL_PLANS).default(1000),
  seconds: z.int().min(1).max(LONGEST_CHUNK_SECONDS).default(180).meta({ description: "The most for each chunk." }),
  seed: z.int().min(0).max(1e9).optional(),
});

export const poolSchema = groundRulesSchema
  .extend({
    id: z.string(),
    kind: kindSchema,
    /** The methods that ran. */
    methods: z.array(z.string()),
    status: statusSchema,
    wanted: z.int(),
    size: z.int(),
    /** From 0 to 1. */
    progress: z.number(),
    seed: z.int(),
    failure: messageSchema.nullable(),
    /** How many valid plans exist, as a decimal string, where they were counted. */
    count: z.string().nullable(),
    proved: z.boolean(),
    /** The rules have changed since it was made. */
    amended: z.boolean(),
    /** Some of its scores are still those from before a change of the rules. */
    rescoring: z.boolean(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: "Pool" });

/** One list for each measure, with plan 1 first. */
export const poolScoresSchema = z.object({
  valid: z.array(z.boolean()),
  figures: z.record(z.string(), z.array(z.number())),
});

export type PoolKind = z.infer<typeof kindSchema>;
export type PoolStatus = z.infer<typeof statusSchema>;
export type PoolPlan = z.infer<typeof poolPlanSchema>;
export type PoolRequest = z.infer<typeof poolRequestSchema>;
export type Pool = z.infer<typeof poolSchema>;
export type PoolScores = z.infer<typeof poolScoresSchema>;
