import { z } from "zod";
import { MOST_DISTRICTS, MOST_UNITS } from "../limits.ts";
import { idSchema, lonLatSchema, typedText } from "../text.ts";
import { LONGEST_COMMENT } from "./anchor.ts";

const reference = typedText(128);

const anchorSchema = z
  .discriminatedUnion("kind", [
    z.object({ kind: z.enum(["plan", "rules"]) }),
    z.object({
      kind: z.enum(["version", "revision", "change", "gallery", "pool", "finalist", "community"]),
      id: reference,
    }),
    z.object({ kind: z.literal("part"), id: reference, part: reference }),
    z.object({ kind: z.literal("district"), district: z.int().min(1).max(MOST_DISTRICTS) }),
    z.object({ kind: z.literal("point"), at: lonLatSchema }),
    z.object({ kind: z.literal("area"), at: lonLatSchema, area: z.array(lonLatSchema).min(3).max(2000) }),
  ])
  .meta({ id: "Anchor", description: "What a thread is about." });

export const newCommentSchema = z.object({
  text: typedText(LONGEST_COMMENT),
  /** Chosen by the sender, so that a request sent again posts once. */
  commentId: idSchema.optional(),
});

export const newThreadSchema = newCommentSchema.extend({
  anchor: anchorSchema,
  /** What the anchor is called, such as a version's message or a neighborhood. */
  label: typedText(300).optional(),
  /** Positions of the units that make up the place. */
  units: z.array(z.int().min(0)).max(MOST_UNITS).optional(),
});

const commentSchema = z.object({
  id: z.string(),
  author: z.object({ id: z.string(), name: z.string() }),
  /** Empty for a hidden comment. */
  text: z.string(),
  status: z.enum(["visible", "pending", "hidden"]),
  createdAt: z.string(),
  editedAt: z.string().nullable(),
  supporters: z.int(),
  supportedByMe: z.boolean(),
  /** The place's fingerprint when the comment was written; null where there is no map to remember. */
  placeThen: z.int().nullable(),
});

export const threadSchema = z
  .object({
    id: z.string(),
    planId: z.string().nullable(),
    proceedingId: z.string().nullable(),
    anchor: anchorSchema,
    label: z.string().nullable(),
    units: z.array(z.int()),
    /** The name of whoever resolved it. */
    resolvedBy: z.string().nullable(),
    following: z.boolean(),
    placeNow: z.int().nullable(),
    comments: z.array(commentSchema),
  })
  .meta({ id: "Thread" });

export const newsItemSchema = z.object({
  kind: z.enum(["comment", "version", "revision", "merged", "declined"]),
  /** The page to open. */
  path: z.string(),
  /** The name of the plan or proceeding. */
  where: z.string(),
  who: z.string(),
  text: z.string(),
  at: z.string(),
  unseen: z.boolean(),
});

export type Anchor = z.infer<typeof anchorSchema>;
export type NewComment = z.infer<typeof newCommentSchema>;
export type NewThread = z.infer<typeof newThreadSchema>;
export type Comment = z.infer<typeof commentSchema>;
export type Thread = z.infer<typeof threadSchema>;
export type NewsItem = z.infer<typeof newsItemSchema>;
export type Scope = { planId: string; proceedingId?: undefined } | { proceedingId: string; planId?: undefined };
