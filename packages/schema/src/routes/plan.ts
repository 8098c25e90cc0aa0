import { z } from "zod";
import { findingSchema } from "../finding.ts";
import { LONGEST_PLAN_NAME, MOST_DISTRICTS } from "../limits.ts";
import { INVITE_ROLES, PLAN_KINDS, PLAN_ROLES, VISIBILITIES } from "../roles.ts";
import { rulesSchema } from "../rules.ts";
import { idSchema, typedText } from "../text.ts";
import { meetingRoutes } from "./meeting.ts";
import type { RouteTable } from "./route.ts";

const name = typedText(LONGEST_PLAN_NAME);
const role = z.enum(PLAN_ROLES);
const named = z.object({ id: z.string(), name: z.string() });
const pictureSize = z.enum(["small", "large"]).default("small");

const listedPlanSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    regionId: z.string(),
    owner: named,
    visibility: z.enum(VISIBILITIES),
    archived: z.boolean(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: "ListedPlan" });

const planSchema = listedPlanSchema
  .extend({
    rules: rulesSchema,
    kind: z.enum(PLAN_KINDS),
    parentId: z.string().nullable(),
    hidden: z.boolean().meta({ description: "Taken out of public view by a moderator." }),
    role,
    mayEdit: z.boolean(),
    paused: z.boolean().meta({ description: "The caller is an editor who may not paint just now." }),
    people: z.array(named).meta({ description: "Its editors, and everyone who has changed it." }),
  })
  .meta({ id: "Plan" });

const inviteSchema = z.object({
  id: z.string(),
  code: z.string(),
  role: z.enum(INVITE_ROLES),
  expiresAt: z.iso.datetime(),
});

const memberSchema = named.extend({ role, removed: z.boolean(), tableId: z.string().nullable() });

export type ListedPlan = z.infer<typeof listedPlanSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Invite = z.infer<typeof inviteSchema>;
export type Member = z.infer<typeof memberSchema>;

export const planRoutes = {
  "POST /api/plans": {
    summary: "Start a plan, private until shared: blank, or from one of `csv`, `assignment`, `map` and `copyOf`",
    access: "person",
    body: z.object({
      regionId: idSchema,
      name,
      csv: z.string().optional().meta({ description: "A plan file." }),
      assignment: z.array(z.int().min(0).max(MOST_DISTRICTS)).optional().meta({ description: "As in a PlanPreview." }),
      districtNames: z
        .record(
          z.string().refine((key) => /^[1-9]\d*$/.test(key) && Number(key) <= MOST_DISTRICTS),
          typedText(60),
        )
        .optional()
        .meta({ description: "With `assignment`: names by district number." }),
      map: typedText(200).optional().meta({ description: "The name of one of the region's own plans." }),
      copyOf: idSchema.optional().meta({ description: "A plan that the caller can see." }),
      rules: rulesSchema.optional(),
    }),
    response: z.object({
      id: z.string(),
      findings: z.array(findingSchema).meta({ description: "What reading `csv` mended, assumed or left out." }),
    }),
  },
  "GET /api/plans": {
    summary: "The plans that I own or have joined, newest first",
    access: "person",
    response: z.array(listedPlanSchema.extend({ role })),
  },
  "GET /api/public-plans": {
    summary: "Public plans, newest first",
    access: "anyone",
    query: z.object({
      limit: z.coerce.number<number>().int().min(1).max(200).default(50),
      offset: z.coerce.number<number>().int().min(0).max(1e9).default(0),
    }),
    response: z.array(listedPlanSchema),
  },
  "GET /api/plans/{id}": { summary: "A plan, and what I may do with it", access: "view", response: planSchema },
  "PATCH /api/plans/{id}": {
    summary: "Rename a plan, change its rules or who can see it, or archive it",
    access: "own",
    body: z.object({ name, rules: rulesSchema, visibility: z.enum(VISIBILITIES), archived: z.boolean() }).partial(),
  },
  "GET /api/plans/{id}/assignment.csv": {
    summary: "The plan file; an unassigned unit has an empty district",
    access: "view",
    download: "text/csv",
  },
  "GET /api/plans/{id}/map.svg": {
    summary: "A picture of the plan as it stands",
    access: "view",
    query: z.object({ size: pictureSize }),
    download: "image/svg+xml",
  },
  "GET /api/regions/{id}/map.svg": {
    summary: "A picture of one of a region's own plans, or of the blank region",
    access: "anyone",
    query: z.object({ size: pictureSize, map: typedText(200).optional() }),
    download: "image/svg+xml",
  },
  "POST /api/plans/{id}/invites": {
    summary: "Make a link that many people can join by; a private plan becomes shared",
    access: "own",
    body: z.object({ role: z.enum(INVITE_ROLES), days: z.number().positive().max(365).default(30) }),
    response: inviteSchema,
  },
  "GET /api/plans/{id}/invites": {
    summary: "The links that still work",
    access: "own",
    response: z.array(inviteSchema),
  },
  "DELETE /api/plans/{id}/invites/{inviteId}": {
    summary: "Revoke a link; those who have joined stay",
    access: "own",
  },
  "GET /api/invites/{code}": {
    summary: "What a link is for",
    access: "anyone",
    response: z.object({ planName: z.string(), ownerName: z.string(), role: z.enum(INVITE_ROLES) }),
  },
  "POST /api/invites/{code}/accept": {
    summary: "Join a plan; this never lowers a role",
    access: "person",
    response: z.object({ planId: z.string() }),
  },
  "GET /api/plans/{id}/members": { summary: "Who has joined", access: "own", response: z.array(memberSchema) },
  "PUT /api/plans/{id}/members/{personId}": {
    summary: "Change a member's role, or let a removed one back in",
    access: "own",
    body: z.object({ role }),
  },
  "DELETE /api/plans/{id}/members/{personId}": {
    summary: "Remove a member; no link lets them back in. `revert` also takes back what they drew, at any table too",
    access: "own",
    query: z.object({ revert: z.stringbool().default(false) }),
    response: z.object({ moved: z.int() }),
  },
  ...meetingRoutes,
} satisfies RouteTable;
