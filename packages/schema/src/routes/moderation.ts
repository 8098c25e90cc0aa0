import { z } from "zod";
import { idSchema, typedText } from "../text.ts";
import type { RouteTable } from "./route.ts";

const reason = typedText(500);
/** These can be shown again. What is taken down from a proceeding stays down, since scores and votes follow from it. */
const hideable = z.enum(["comment", "plan"]);
const kind = z.enum([...hideable.options, "community", "entry"]);
const named = z.object({ id: z.string(), name: z.string() });
const settings = z.object({ approveComments: z.boolean() });

const queueItemSchema = z.object({
  kind,
  id: z.string(),
  /** A comment's words, a plan's name, or a community's or entry's name and description. */
  text: z.string(),
  author: named,
  pending: z.boolean(),
  planId: z.string().nullable(),
  proceedingId: z.string().nullable(),
  reports: z.array(z.object({ reason: z.string(), reporter: z.string() })),
});

const logEntrySchema = z.object({
  id: z.string(),
  action: z.enum(["hide", "show", "dismiss", "block", "unblock"]),
  targetKind: z.enum([...kind.options, "person"]),
  targetId: z.string(),
  /** As in the queue, or a person's name. */
  text: z.string(),
  /** Whether the target is hidden or blocked now. */
  inForce: z.boolean(),
  moderator: z.string(),
  reason: z.string(),
  createdAt: z.iso.datetime(),
});

const decisionSchema = z.union([
  z.object({ action: z.literal("hide"), kind, id: idSchema, reason }),
  z.object({ action: z.literal("show"), kind: hideable, id: idSchema, reason: reason.optional() }),
  z.object({ action: z.literal("dismiss"), kind, id: idSchema, reason: reason.optional() }),
  z.object({ action: z.literal("block"), kind: z.literal("person"), id: idSchema, reason }),
  z.object({ action: z.literal("unblock"), kind: z.literal("person"), id: idSchema, reason: reason.optional() }),
]);

export type Reportable = z.infer<typeof kind>;
export type QueueItem = z.infer<typeof queueItemSchema>;
export type LogEntry = z.infer<typeof logEntrySchema>;
export type Decision = z.infer<typeof decisionSchema>;

export const moderationRoutes = {
  "POST /api/reports": {
    summary: "Report a comment, plan, community or gallery entry that I can see to the moderators",
    access: "person",
    body: z.object({ kind, id: idSchema, reason }),
  },
  "GET /api/moderation/queue": {
    summary: "What has been reported or awaits approval, oldest first",
    access: "staff",
    response: z.array(queueItemSchema),
  },
  "POST /api/moderation/log": {
    summary: "Hide or show something, dismiss its reports, or block or unblock a person",
    access: "staff",
    body: decisionSchema,
  },
  "GET /api/moderation/log": {
    summary: "The latest 200 decisions, newest first",
    access: "staff",
    response: z.array(logEntrySchema),
  },
  "GET /api/moderation/settings": { summary: "Whether comments need approval", access: "staff", response: settings },
  "PUT /api/moderation/settings": {
    summary: "Set whether comments on public plans and proceedings need approval",
    access: "staff",
    body: settings,
  },
} satisfies RouteTable;
