import { z } from "zod";
import { messageSchema } from "../messages/message-schema.ts";
import { objectiveMixSchema } from "../objective.ts";
import { rulesSchema } from "../rules.ts";
import { authorSchema } from "../version.ts";
import { PHASES } from "./phases.ts";
import { ROUND_OUTCOMES } from "./tally.ts";

export const timeSchema = z.iso.datetime({ offset: true }).transform((time) => new Date(time).toISOString());
const time = z.iso.datetime();

export const figuresSchema = z.record(z.string(), z.number()).meta({
  id: "Figures",
  description: "A plan's scores by measure, such as `schwartzberg` or `splits:ward`.",
});

export const groundRulesSchema = z.object({ rules: rulesSchema, objective: objectiveMixSchema });

export const ruleCheckSchema = z
  .object({
    id: z.string(),
    /** "unknown": the search ended with neither a plan nor a proof. */
    status: z.enum(["running", "possible", "impossible", "unknown"]),
    reason: messageSchema.nullable(),
    /** A plan that meets the rules, packed. */
    assignment: z.string().nullable(),
  })
  .meta({ id: "RuleCheck" });

export const listedProceedingSchema = z.object({
  id: z.string(),
  regionId: z.string(),
  name: z.string(),
  description: z.string(),
  example: z.boolean(),
  phase: z.enum([...PHASES, "closed"]),
  schedule: z.record(z.enum(PHASES), time).meta({ description: "When each phase ends." }),
  contest: z.object({ closesAt: time, closed: z.boolean(), categories: z.array(z.string()) }).nullable(),
  adoptedId: z.string().nullable(),
  createdAt: time,
});

const noticeSchema = z.object({
  id: z.int(),
  author: z.string().nullable(),
  words: messageSchema,
  reason: z.string().nullable(),
  amendment: z.object({ before: groundRulesSchema, after: groundRulesSchema }).nullable(),
  createdAt: time,
});

export const proceedingSchema = listedProceedingSchema
  .extend({
    ...groundRulesSchema.shape,
    edition: z.int(),
    ruleCheckId: z.string(),
    /** Every measure that its plans are scored on. */
    measures: z.array(z.string()),
    inForce: z.object({ name: z.string(), valid: z.boolean(), figures: figuresSchema }).nullable(),
    notices: z.array(noticeSchema),
  })
  .meta({ id: "Proceeding" });

export const communitySchema = z.object({
  id: z.string(),
  author: authorSchema,
  name: z.string(),
  description: z.string(),
  /** Positions in the region's unit order. */
  units: z.array(z.int()),
  createdAt: time,
});

const roundSchema = z.object({
  number: z.int(),
  candidates: z.array(z.string()),
  voters: z.array(authorSchema),
  votes: z.array(z.object({ voterId: z.string(), entryId: z.string().nullable(), createdAt: time })),
  /** Null while it is open. */
  outcome: z.enum(ROUND_OUTCOMES).nullable(),
  createdAt: time,
});

export const voteSchema = z.object({
  /** Who would be on the roll of a round opened now. */
  council: z.array(authorSchema),
  rounds: z.array(roundSchema),
});

export const pollSchema = z
  .object({ answers: z.record(z.string(), z.int()), mine: z.string().nullable() })
  .meta({ description: "Advisory and unverified: anyone who gives a name may answer." });

export type GroundRules = z.infer<typeof groundRulesSchema>;
export type RuleCheck = z.infer<typeof ruleCheckSchema>;
export type ListedProceeding = z.infer<typeof listedProceedingSchema>;
export type Proceeding = z.infer<typeof proceedingSchema>;
export type Notice = z.infer<typeof noticeSchema>;
export type Community = z.infer<typeof communitySchema>;
export type Round = z.infer<typeof roundSchema>;
export type Poll = z.infer<typeof pollSchema>;
