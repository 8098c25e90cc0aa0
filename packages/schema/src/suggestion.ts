import { z } from "zod";
import { LONGEST_SUGGESTION_SECONDS, MOST_ALTERNATIVES, MOST_DISTRICTS, MOST_UNITS } from "./limits.ts";
import { messageSchema } from "./messages/message-schema.ts";
import { objectiveMixSchema } from "./objective.ts";
import { rulesSchema } from "./rules.ts";
import { INTENTS, METHODS } from "./search-names.ts";
import { typedText } from "./text.ts";

export const suggestionRequestSchema = z.strictObject({
  /** "custom" optimises `objective`, by `method` if one is named. */
  intent: z.enum([...INTENTS, "custom"]),
  seconds: z.number().positive().max(LONGEST_SUGGESTION_SECONDS).optional(),
  /** With the same seed, plan and rules, a search limited by steps gives the same answer again. */
  steps: z.int().positive().max(1e10).optional(),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .optional(),
  /** The only districts that may change. */
  districts: z.array(z.int().min(1).max(MOST_DISTRICTS)).min(1).max(MOST_DISTRICTS).optional(),
  maxMoved: z.number().min(0).optional(),
  /** The level whose split groups are mended or counted. */
  level: typedText(200).optional(),
  /** Ids of the units to keep together. */
  area: z.array(z.string().max(200)).min(1).max(MOST_UNITS).optional(),
  /** How many alternatives. */
  count: z.int().min(1).max(MOST_ALTERNATIVES).optional(),
  objective: objectiveMixSchema.optional(),
  method: z.enum(METHODS).optional(),
  /** Runs the method as its paper describes it. */
  asPublished: z.boolean().optional(),
});

/** How a suggestion was asked for and how its search went: enough to run it again. */
export const suggestionSchema = z.object({
  request: suggestionRequestSchema,
  seed: z.int(),
  rules: rulesSchema,
  /** The locks in force when it was asked for. */
  locked: z.array(z.int()),
  closed: z.array(z.int()),
  /** Of the budget, from 0 to 1; null until a worker takes it up. */
  progress: z.number().nullable(),
  /** Among alternatives: its place, and the revision that was first asked for. */
  alternative: z.object({ number: z.int(), of: z.string() }).optional(),
  result: z
    .object({
      method: z.string(),
      objective: z.number().nullable(),
      bound: z.number().nullable(),
      optimal: z.boolean(),
      seconds: z.number(),
      steps: z.number(),
    })
    .optional(),
  stopped: z.boolean().optional(),
  /** What a reviewer should know, such as a flaw that it could not mend. */
  note: messageSchema.optional(),
  /** Why there is nothing to review. */
  answer: z
    .object({ kind: z.enum(["nothing-better", "impossible", "not-found", "error"]), reason: messageSchema })
    .optional(),
});

export type SuggestionRequest = z.infer<typeof suggestionRequestSchema>;
export type Suggestion = z.infer<typeof suggestionSchema>;
