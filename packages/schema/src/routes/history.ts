import { z } from "zod";
import { LONGEST_REASON } from "../limits.ts";
import { typedText } from "../text.ts";
import { versionSchema, versionSummarySchema } from "../version.ts";
import type { RouteTable } from "./route.ts";

export const createdSchema = z.object({ id: z.string() });
export const sideSchema = z.enum(["take", "keep"]);

export const historyRoutes = {
  "POST /api/plans/{id}/versions": {
    summary: "Save the plan as it stands as a version",
    access: "edit",
    body: z.object({ message: typedText(LONGEST_REASON) }),
    response: createdSchema,
  },
  "GET /api/plans/{id}/versions": {
    summary: "List a plan's versions, newest first",
    access: "view",
    response: z.array(versionSummarySchema),
  },
  "GET /api/versions/{id}": {
    summary: "Get a version with its assignment, rules and scores",
    access: "view",
    response: versionSchema,
  },
  "POST /api/versions/{id}/restore": {
    summary:
      "Put a version back. Answers 409 with `conflicts` where locks are in the way, until `conflicts` names a side",
    access: "edit",
    body: z.strictObject({ conflicts: sideSchema.optional() }),
    response: z.object({ moved: z.int() }),
  },
  "POST /api/versions/{id}/forks": {
    summary: "Start a plan of your own from a version",
    access: "view",
    body: z.strictObject({ name: typedText(120) }),
    response: createdSchema,
  },
  "GET /api/plans/{id}/assignment": {
    summary: "Get the plan's assignment as it stands, packed",
    access: "view",
    response: z.object({ assignment: z.string() }),
  },
  "POST /api/plans/{id}/people/{personId}/revert": {
    summary: "Take back everything that one person drew, locked or named",
    access: "own",
    response: z.object({ moved: z.int() }),
  },
} satisfies RouteTable;
