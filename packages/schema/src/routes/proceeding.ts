import { z } from "zod";
import { LONGEST_REASON, LONGEST_TITLE, MOST_UNITS } from "../limits.ts";
import { entrySchema, newEntrySchema } from "../proceeding/entry.ts";
import { MOST_CATEGORIES } from "../proceeding/limits.ts";
import { PHASES } from "../proceeding/phases.ts";
import { poolPlanSchema } from "../proceeding/pool.ts";
import {
  communitySchema,
  groundRulesSchema,
  listedProceedingSchema,
  pollSchema,
  proceedingSchema,
  ruleCheckSchema,
  timeSchema,
  voteSchema,
} from "../proceeding/proceeding.ts";
import { rulesSchema } from "../rules.ts";
import { idSchema, typedText } from "../text.ts";
import { poolRoutes } from "./pool.ts";
import type { RouteTable } from "./route.ts";

const name = typedText(LONGEST_TITLE);
const prose = typedText(LONGEST_REASON);
const description = prose.or(z.literal(""));
const schedule = z.record(z.enum(PHASES), timeSchema).meta({ description: "When each phase ends." });
const created = z.object({ id: z.string() });
const round = z.int().min(1).max(10_000);
const removal = z.object({ reason: prose.optional().meta({ description: "Needed from staff, and made public." }) });
const inLanguage = z.object({ language: z.string().max(35).default("en") });

export const proceedingRoutes = {
  "GET /api/proceedings": {
    summary: "List the proceedings, newest first",
    access: "anyone",
    response: z.array(listedProceedingSchema),
  },
  "POST /api/proceedings": {
    summary: "Open a proceeding, with the region's rules as its first draft",
    access: "staff",
    body: z.object({
      regionId: idSchema,
      name,
      description: description.default(""),
      schedule,
      planInForce: name.optional().meta({ description: "The name of one of the region's own plans." }),
    }),
    response: created,
  },
  "GET /api/proceedings/{id}": {
    summary: "Get a proceeding, with its rules and the log of what staff did",
    access: "view",
    response: proceedingSchema,
  },
  "PATCH /api/proceedings/{id}": {
    summary: "Change a proceeding's name, description or the dates still ahead; a change of dates is logged",
    access: "staff",
    body: z.object({ name, description, schedule, reason: prose }).partial(),
  },
  "POST /api/proceedings/{id}/phase-ends": {
    summary: "End the present phase now; ending `rules` adopts them",
    access: "staff",
    body: z.object({ phase: z.enum(PHASES) }),
  },
  "PUT /api/proceedings/{id}/rules": {
    summary: "Change the draft rules or, with a reason, amend the adopted ones and score every plan again",
    access: "staff",
    body: groundRulesSchema.extend({
      reason: prose.optional(),
      edition: z.int().optional().meta({ description: "The edition that was edited; refused if it is outdated." }),
    }),
  },
  "POST /api/rule-checks": {
    summary: "Ask whether some rules can be met",
    access: "person",
    body: z.object({ regionId: idSchema, rules: rulesSchema }),
    response: created,
  },
  "GET /api/rule-checks/{id}": { summary: "Get the answer", access: "anyone", response: ruleCheckSchema },
  "GET /api/proceedings/{id}/communities": {
    summary: "List the communities of interest",
    access: "view",
    response: z.array(communitySchema),
  },
  "POST /api/proceedings/{id}/communities": {
    summary: "Describe a community of interest; `units` are positions in the region's unit order",
    access: "person",
    body: z.object({ name: typedText(100), description: prose, units: z.array(z.int().min(0)).min(1).max(MOST_UNITS) }),
    response: created,
  },
  "POST /api/proceedings/{id}/communities/{communityId}/removal": {
    summary: "Withdraw one's community before the rules are adopted, or take one down as staff",
    access: "person",
    body: removal,
  },
  ...poolRoutes,
  "POST /api/proceedings/{id}/plans": {
    summary: "Start a plan of one's own under these rules: from a pool plan, an entry, the plan in force or nothing",
    access: "person",
    body: z.object({
      name: typedText(120),
      from: z.union([poolPlanSchema, z.object({ entryId: idSchema }), z.enum(["in-force", "blank"])]),
    }),
    response: created,
  },
  "GET /api/proceedings/{id}/plans/{planId}/score": {
    summary: "Score a plan that one can see under this proceeding's rules, without putting it forward",
    access: "view",
    query: z.object({ version: idSchema.optional() }),
    response: entrySchema.pick({ valid: true, problems: true, figures: true }).extend({ assignment: z.string() }),
  },
  "GET /api/plans/{id}/proceeding": {
    summary: "Get the proceeding from which a plan was opened, if there is one",
    access: "view",
    response: z.object({ proceeding: listedProceedingSchema.nullable() }),
  },
  "GET /api/proceedings/{id}/entries": {
    summary: "List the gallery's plans and the contest's entries, newest first",
    access: "view",
    response: z.array(entrySchema),
  },
  "POST /api/proceedings/{id}/entries": {
    summary: "Publish a version, post a refinement or enter the contest",
    access: "person",
    body: newEntrySchema,
    response: created,
  },
  "POST /api/proceedings/{id}/entries/{entryId}/removal": {
    summary: "Withdraw one's own gallery plan or trial, or take an entry down as staff",
    access: "person",
    body: removal,
  },
  "GET /api/proceedings/{id}/entries/{entryId}/assignment.csv": {
    summary: "Download an entry's plan file",
    access: "view",
    download: "text/csv",
  },
  "PUT /api/proceedings/{id}/entries/{entryId}/finalist": {
    summary: "Make a valid entry a finalist, or no longer one",
    access: "staff",
    body: z.object({ finalist: z.boolean() }),
  },
  "PUT /api/proceedings/{id}/contest": {
    summary: "Announce or change the contest; each category is a measure",
    access: "staff",
    body: z.object({ closesAt: timeSchema, categories: z.array(typedText(300)).min(1).max(MOST_CATEGORIES) }),
  },
  "POST /api/proceedings/{id}/contest/closing": {
    summary: "Close the contest now, which reveals its plans",
    access: "staff",
  },
  "GET /api/proceedings/{id}/poll": { summary: "Get the advisory poll", access: "view", response: pollSchema },
  "PUT /api/proceedings/{id}/poll": {
    summary: "Answer the advisory poll, or change one's answer",
    access: "person",
    body: z.object({ entryId: idSchema }),
  },
  "GET /api/proceedings/{id}/vote": { summary: "Get every round and vote", access: "view", response: voteSchema },
  "POST /api/proceedings/{id}/rounds": {
    summary: "Open the first round of the vote, or another after a tie; the council's members are its roll",
    access: "staff",
  },
  "POST /api/proceedings/{id}/round-closings": {
    summary: "Count a round without its absent members, once a majority of the roll has voted",
    access: "staff",
    body: z.object({ round }),
  },
  "POST /api/proceedings/{id}/votes": {
    summary: "Vote in public, once a round; a null entry abstains. The last vote closes the round",
    access: "council",
    body: z.object({ round, entryId: idSchema.nullable() }),
  },
  "GET /api/proceedings/{id}/report.html": {
    summary: "Read the printable report",
    access: "view",
    query: inLanguage,
    download: "text/html",
  },
  "GET /api/proceedings/{id}/record.zip": {
    summary: "Download the public record",
    access: "view",
    query: inLanguage,
    download: "application/zip",
  },
} satisfies RouteTable;
