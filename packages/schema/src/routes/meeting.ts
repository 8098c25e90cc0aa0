import { z } from "zod";
import { LONGEST_PLAN_NAME, MOST_TABLES } from "../limits.ts";
import { BRUSHES } from "../roles.ts";
import { idSchema, typedText } from "../text.ts";
import type { RouteTable } from "./route.ts";

const named = z.object({ id: z.string(), name: z.string() });

const meetingSchema = z
  .object({
    /** The room's plan; asked about a table, this is its parent. */
    planId: z.string(),
    presenter: named,
    brush: z.enum(BRUSHES),
    holders: z.array(named),
    /** Empty while the room is together. */
    tables: z.array(named),
    myTableId: z.string().nullable(),
    /** Null except to owners, and once the link has expired or been revoked. */
    code: z.string().nullable(),
  })
  .meta({ id: "Meeting" });

export type Meeting = z.infer<typeof meetingSchema>;

const tableSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The same for all the tables of one split. */
  splitAt: z.iso.datetime(),
  seated: z.int(),
  /** Packed. */
  assignment: z.string(),
});

export type MeetingTable = z.infer<typeof tableSchema>;

export const meetingRoutes = {
  "GET /api/plans/{id}/meeting": {
    summary: "The meeting that this plan or table is part of, if one is running",
    access: "view",
    response: z.object({ meeting: meetingSchema.nullable() }),
  },
  "POST /api/plans/{id}/meeting": {
    summary: "Start a meeting, or take over as its presenter; `newLink` replaces its join link",
    access: "own",
    body: z.object({ newLink: z.boolean().optional() }),
    response: z.object({ code: z.string() }),
  },
  "PUT /api/plans/{id}/meeting/brush": {
    summary: "Let every editor paint, only the chosen, or nobody",
    access: "own",
    body: z.object({ brush: z.enum(BRUSHES), holders: z.array(idSchema).max(100).default([]) }),
  },
  "DELETE /api/plans/{id}/meeting": { summary: "End the meeting and its join link", access: "own" },
  "POST /api/plans/{id}/tables": {
    summary:
      "Split the room into tables, each with its own copy. The people in `deal` are seated in turn; the rest choose",
    access: "own",
    body: z.object({
      names: z.array(typedText(LONGEST_PLAN_NAME)).min(2).max(MOST_TABLES),
      deal: z.array(idSchema).max(5000).default([]),
    }),
    response: z.object({ tableIds: z.array(z.string()) }),
  },
  "GET /api/plans/{id}/tables": {
    summary: "Every table's copy, the latest split first",
    access: "view",
    response: z.array(tableSchema),
  },
  "DELETE /api/plans/{id}/tables": { summary: "Bring the room back together; the copies are kept", access: "own" },
  "PUT /api/plans/{id}/meeting/seat": {
    summary: "Sit at a table",
    access: "comment",
    body: z.object({ tableId: idSchema }),
  },
} satisfies RouteTable;
