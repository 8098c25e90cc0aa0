import { z } from "zod";
import { LONGEST_REASON, LONGEST_TITLE, MOST_DISTRICTS, MOST_UNITS } from "../limits.ts";
import { revisionSchema, revisionSummarySchema } from "../revision.ts";
import { suggestionRequestSchema } from "../suggestion.ts";
import { idSchema, typedText } from "../text.ts";
import { createdSchema, historyRoutes, sideSchema } from "./history.ts";
import type { RouteTable } from "./route.ts";

const unitId = z.string().max(200);
const unitIds = z.array(unitId).max(MOST_UNITS);
const words = { title: typedText(LONGEST_TITLE), reason: typedText(LONGEST_REASON) };
const status = revisionSummarySchema.pick({ id: true, status: true });

const mergeRequestSchema = z.strictObject({
  /** Ids of the parts to merge; by default, all that are left. */
  parts: z.array(z.int().min(0)).min(1).max(MOST_UNITS).optional(),
  /** The edition that was reviewed. A later one is refused. */
  edition: z.int().optional(),
  /** Conflicting units to move all the same, and to leave as the plan has them. */
  take: unitIds.optional(),
  keep: unitIds.optional(),
  /** The side for conflicts that neither list names. */
  conflicts: sideSchema.optional(),
});

export type MergeRequest = z.infer<typeof mergeRequestSchema>;

export const reviewRoutes = {
  ...historyRoutes,
  "GET /api/plans/{id}/revisions": {
    summary: "List a plan's revisions and your own drafts, newest first",
    access: "view",
    response: z.array(revisionSummarySchema),
  },
  "POST /api/plans/{id}/revisions": {
    summary: "Propose moves to the plan as it stands",
    access: "comment",
    body: z.strictObject({
      ...words,
      moves: z
        .array(z.object({ unit: unitId, to: z.int().min(0).max(MOST_DISTRICTS) }))
        .min(1)
        .max(MOST_UNITS),
    }),
    response: createdSchema,
  },
  "POST /api/plans/{id}/drafts": {
    summary: "Open a draft from the live plan, a version or another revision. `draftId` is the plan to draw in",
    access: "comment",
    body: z.strictObject({ versionId: idSchema.optional(), revisionId: idSchema.optional() }),
    response: z.object({ id: z.string(), draftId: z.string() }),
  },
  "GET /api/plans/{id}/draft-revisions": {
    summary: "Get the revision that is drawn in this draft",
    access: "view",
    response: revisionSchema,
  },
  "POST /api/plans/{id}/suggestions": {
    summary: "Ask the engine for a revision",
    access: "comment",
    body: suggestionRequestSchema,
    response: createdSchema,
  },
  "GET /api/revisions/{id}": {
    summary: "Get a revision with its moves, parts, summary and scores",
    access: "view",
    response: revisionSchema,
  },
  "POST /api/revisions/{id}/submit": {
    summary: "Submit your draft as it stands, or update a revision of yours",
    access: "comment",
    body: z.strictObject(words),
    response: status,
  },
  "POST /api/revisions/{id}/stop": {
    summary: "Stop a suggestion's search and keep its best so far",
    access: "comment",
    response: status,
  },
  "POST /api/revisions/{id}/withdraw": {
    summary: "Withdraw a revision, draft or suggestion of yours",
    access: "comment",
    response: status,
  },
  "POST /api/revisions/{id}/decline": {
    summary: "Decline a revision, or what is left of it",
    access: "edit",
    body: z.strictObject({ reason: words.reason }),
    response: status,
  },
  "POST /api/revisions/{id}/merge": {
    summary:
      "Merge a revision or some of its parts, once. Answers 409 with `conflicts`, and changes nothing, until each is settled",
    access: "edit",
    body: mergeRequestSchema,
    response: status.extend({ mergeId: z.string(), versionId: z.string() }),
  },
  "POST /api/revisions/{id}/revert": {
    summary:
      "Take back one merge of a revision, or all of them, and open it again. `held` counts units that locks keep in place",
    access: "edit",
    body: z.strictObject({ mergeId: idSchema.optional() }),
    response: status.extend({ held: z.int() }),
  },
} satisfies RouteTable;
