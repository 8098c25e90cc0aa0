import { z } from "zod";
import { messageSchema } from "./messages/message-schema.ts";
import { scoreSchema } from "./score.ts";
import { suggestionRequestSchema, suggestionSchema } from "./suggestion.ts";
import { authorSchema } from "./version.ts";

/** A suggestion that found nothing to propose is "failed", and says why. */
const REVISION_STATUSES = ["draft", "running", "open", "merged", "declined", "withdrawn", "failed"] as const;

export const revisionSummarySchema = z.object({
  id: z.string(),
  planId: z.string(),
  status: z.enum(REVISION_STATUSES),
  /** Empty for a draft or suggestion that nobody has named. */
  title: z.string(),
  author: authorSchema,
  createdAt: z.iso.datetime(),
  intent: suggestionRequestSchema.shape.intent.nullable(),
  alternative: suggestionSchema.shape.alternative.unwrap().nullable(),
  /** The plan in which it is drawn. */
  draftId: z.string().nullable(),
  peopleMoved: z.number(),
});

const mergeSchema = z.object({
  id: z.string(),
  by: authorSchema,
  createdAt: z.iso.datetime(),
  versionId: z.string(),
  parts: z.array(z.int()),
  /** Conflicting units that were left as the plan had them. */
  kept: z.int(),
  revertedBy: authorSchema.nullable(),
});

export const revisionSchema = revisionSummarySchema
  .extend({
    reason: z.string(),
    /** Goes up whenever the moves change, so that nobody merges what they have not seen. */
    edition: z.int(),
    baseVersionId: z.string().nullable(),
    /** Packed assignments. */
    base: z.string(),
    proposed: z.string(),
    moves: z.array(z.object({ unit: z.string(), from: z.int(), to: z.int() })),
    parts: z.array(
      z.object({
        id: z.int(),
        from: z.int(),
        to: z.int(),
        people: z.number(),
        units: z.array(z.string()),
        merged: z.boolean(),
      }),
    ),
    summary: z.array(messageSchema),
    /** Of the base and the proposed plan, under the plan's present rules. */
    before: scoreSchema,
    after: scoreSchema,
    suggestion: suggestionSchema.nullable(),
    merges: z.array(mergeSchema),
    closing: z.object({ by: authorSchema, at: z.iso.datetime(), reason: z.string() }).nullable(),
  })
  .meta({ id: "Revision" });

export type RevisionStatus = (typeof REVISION_STATUSES)[number];
export type RevisionSummary = z.infer<typeof revisionSummarySchema>;
export type Revision = z.infer<typeof revisionSchema>;
