import { z } from "zod";
import { rulesSchema } from "./rules.ts";
import { scoreSchema } from "./score.ts";

export const authorSchema = z.object({ id: z.string(), name: z.string() });

/** Why a version exists. All but "saved" are made by the server. */
const VERSION_KINDS = [
  "saved",
  "before-merge",
  "merge",
  "before-restore",
  "restore",
  "before-revert",
  "revert",
] as const;

export const versionSummarySchema = z.object({
  id: z.string(),
  planId: z.string(),
  kind: z.enum(VERSION_KINDS),
  /** What its author typed. For an automatic version, the name of what was merged, restored or reverted, if it has one. */
  message: z.string(),
  author: authorSchema,
  createdAt: z.iso.datetime(),
  revisionId: z.string().nullable(),
  /** The last entry of the plan document that it includes, which places it on the timeline. */
  lastChangeId: z.string().nullable(),
  valid: z.boolean(),
});

const labelSchema = z.object({ district: z.int(), name: z.string().optional(), color: z.string().optional() });

export const versionSchema = versionSummarySchema
  .extend({ assignment: z.string(), labels: z.array(labelSchema), rules: rulesSchema, score: scoreSchema })
  .meta({ id: "Version" });

export type VersionKind = (typeof VERSION_KINDS)[number];
export type VersionSummary = z.infer<typeof versionSummarySchema>;
export type Version = z.infer<typeof versionSchema>;
