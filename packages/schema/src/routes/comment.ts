import { z } from "zod";
import { newCommentSchema, newsItemSchema, newThreadSchema, threadSchema } from "../comment/thread.ts";
import { typedText } from "../text.ts";
import type { RouteTable } from "./route.ts";

const listThreads = {
  access: "view",
  query: z.object({
    /** An anchor's key, such as `rules` or `version:ID`. */
    about: typedText(300).optional(),
    limit: z.coerce.number<number>().int().min(1).max(10_000).default(200),
  }),
  response: z.object({ threads: z.array(threadSchema), more: z.boolean(), following: z.boolean() }),
} as const;
const posted = z.object({ threadId: z.string(), commentId: z.string() });
const startThread = { access: "comment", body: newThreadSchema, response: posted } as const;
const follow = { access: "view", body: z.object({ following: z.boolean() }) } as const;

export const commentRoutes = {
  "GET /api/plans/{id}/threads": { summary: "List a plan's threads, newest first", ...listThreads },
  "POST /api/plans/{id}/threads": { summary: "Start a thread on a plan or something in it", ...startThread },
  "GET /api/proceedings/{id}/threads": { summary: "List a proceeding's threads, newest first", ...listThreads },
  "POST /api/proceedings/{id}/threads": { summary: "Start a thread on something in a proceeding", ...startThread },
  "POST /api/threads/{id}/comments": { summary: "Reply", access: "comment", body: newCommentSchema, response: posted },
  "PUT /api/threads/{id}/resolved": {
    summary: "Resolve or reopen a thread, as its starter, an editor of the plan or staff of the proceeding",
    access: "comment",
    body: z.object({ resolved: z.boolean() }),
  },
  "GET /api/comments/{id}/thread": { summary: "Get the thread of a comment", access: "view", response: threadSchema },
  "PATCH /api/comments/{id}": {
    summary: "Edit one's own comment; the earlier wording stays on record",
    access: "comment",
    body: newCommentSchema.pick({ text: true }),
  },
  "GET /api/comments/{id}/context": {
    summary: "Get a comment's earlier wordings, and the packed assignment that it was about",
    access: "view",
    response: z.object({
      wordings: z.array(z.object({ text: z.string(), at: z.string() })),
      assignment: z.string().nullable(),
    }),
  },
  "PUT /api/comments/{id}/support": {
    summary: "Support a comment, or stop",
    access: "comment",
    body: z.object({ supported: z.boolean() }),
  },
  "PUT /api/plans/{id}/following": { summary: "Follow a plan, or stop", ...follow },
  "PUT /api/proceedings/{id}/following": { summary: "Follow a proceeding, or stop", ...follow },
  "PUT /api/threads/{id}/following": { summary: "Follow a thread, or stop", ...follow },
  "GET /api/news": {
    summary: "List what others did lately on the things one follows",
    access: "person",
    response: z.array(newsItemSchema),
  },
  "POST /api/news/seen": { summary: "Mark the news as seen", access: "person" },
} satisfies RouteTable;
