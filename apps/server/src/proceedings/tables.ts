import type { Message } from "@wardroom/schema/messages/message";
import type { ObjectiveMix } from "@wardroom/schema/objective";
import type { Contest, EntryKind } from "@wardroom/schema/proceeding/contest";
import type { Schedule } from "@wardroom/schema/proceeding/phases";
import type { PoolKind, PoolPlan, PoolScores, PoolStatus } from "@wardroom/schema/proceeding/pool";
import type { GroundRules, RuleCheck } from "@wardroom/schema/proceeding/proceeding";
import type { RoundOutcome } from "@wardroom/schema/proceeding/tally";
import type { Rules } from "@wardroom/schema/rules";
import type { Score } from "@wardroom/schema/score";
import { boolean, index, integer, jsonb, pgTable, primaryKey, serial, text } from "drizzle-orm/pg-core";
import { moment } from "../db/columns.ts";
import { people } from "../people/tables.ts";
import { plans } from "../plans/tables.ts";

const createdAt = () => moment().notNull().defaultNow();
const person = () => text().references(() => people.id);

export const proceedings = pgTable("proceedings", {
  id: text().primaryKey(),
  regionId: text().notNull(),
  name: text().notNull(),
  description: text().notNull(),
  example: boolean().notNull().default(false),
  /** The phase is never stored: it follows from these dates and the clock. */
  schedule: jsonb().$type<Schedule>().notNull(),
  rules: jsonb().$type<Rules>().notNull(),
  objective: jsonb().$type<ObjectiveMix>().notNull(),
  /** Rises at each change of the rules, so that a pool's scores can be told to be out of date. */
  edition: integer().notNull().default(1),
  /** The name of the region's plan that is in force today. */
  planInForce: text(),
  contest: jsonb().$type<Contest>(),
  adoptedId: text(),
  createdAt: createdAt(),
});

const proceedingId = () =>
  text()
    .notNull()
    .references(() => proceedings.id, { onDelete: "cascade" });

/** The public log of what staff did. Only ever added to. */
export const notices = pgTable(
  "notices",
  {
    id: serial().primaryKey(),
    proceedingId: proceedingId(),
    authorId: person(),
    words: jsonb().$type<Message>().notNull(),
    reason: text(),
    /** For an amendment, the rules that it replaced and those that it set. */
    amendment: jsonb().$type<Record<"before" | "after", GroundRules>>(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.proceedingId)],
);

export const communities = pgTable(
  "communities",
  {
    id: text().primaryKey(),
    proceedingId: proceedingId(),
    authorId: person().notNull(),
    name: text().notNull(),
    description: text().notNull(),
    units: jsonb().$type<number[]>().notNull(),
    removed: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.proceedingId)],
);

export const pools = pgTable(
  "pools",
  {
    id: text().primaryKey(),
    proceedingId: proceedingId(),
    authorId: person(),
    kind: text().$type<PoolKind>().notNull(),
    wanted: integer().notNull(),
    /** The rules and objective that it was made under, which an amendment does not change. */
    rules: jsonb().$type<Rules>().notNull(),
    objective: jsonb().$type<ObjectiveMix>().notNull(),
    seed: integer().notNull(),
    /** The most that each chunk may search. */
    seconds: integer().notNull(),
    status: text().$type<PoolStatus>().notNull().default("running"),
    failure: jsonb().$type<Message>(),
    /** How many valid plans exist, as a decimal string. */
    count: text(),
    /** For a frontier: no plan is missing from it. */
    proved: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.proceedingId)],
);

const poolId = () =>
  text()
    .notNull()
    .references(() => pools.id, { onDelete: "cascade" });

/** One job's share of a pool. It is marked done in the transaction that stores its plans, so a retry adds nothing. */
export const poolChunks = pgTable(
  "pool_chunks",
  {
    poolId: poolId(),
    number: integer().notNull(),
    wanted: integer().notNull(),
    jobId: text(),
    percent: integer().notNull().default(0),
    done: boolean().notNull().default(false),
    /** The method that ran. */
    method: text(),
  },
  (table) => [primaryKey({ columns: [table.poolId, table.number] })],
);

/** A pool's plans, a few hundred to a row, since the explorer always reads them all. */
export const poolPages = pgTable(
  "pool_pages",
  {
    poolId: poolId(),
    /** The number of its first plan; plans are numbered from 1 through the pool. */
    first: integer().notNull(),
    size: integer().notNull(),
    /** For each plan, a hash that ignores district numbers. */
    keys: jsonb().$type<string[]>().notNull(),
    assignments: jsonb().$type<string[]>().notNull(),
    /** The edition of the rules under which `scores` was worked out. */
    edition: integer().notNull(),
    scores: jsonb().$type<PoolScores>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.poolId, table.first] })],
);

/** A plan put before a proceeding. It holds its own copy of the assignment, which never changes. */
export const entries = pgTable(
  "entries",
  {
    id: text().primaryKey(),
    proceedingId: proceedingId(),
    authorId: person().notNull(),
    kind: text().$type<EntryKind>().notNull(),
    /** The plan's name, or in a contest the team's. */
    name: text().notNull(),
    statement: text().notNull(),
    planId: text().notNull(),
    versionId: text().notNull(),
    /** What it started from: another entry, or else a pool plan. */
    parentId: text(),
    poolPlan: jsonb().$type<PoolPlan>(),
    assignment: text().notNull(),
    /** Under the proceeding's rules as they stand. */
    score: jsonb().$type<Score>().notNull(),
    finalist: boolean().notNull().default(false),
    removed: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.proceedingId), index().on(table.versionId)],
);

const entryId = () => text().references(() => entries.id, { onDelete: "cascade" });

/** A working plan that was opened from a proceeding: it follows amendments, and what is published from it has a lineage. */
export const planOrigins = pgTable(
  "plan_origins",
  {
    planId: text()
      .primaryKey()
      .references(() => plans.id, { onDelete: "cascade" }),
    proceedingId: proceedingId(),
    parentId: entryId(),
    poolPlan: jsonb().$type<PoolPlan>(),
  },
  (table) => [index().on(table.proceedingId)],
);

export const pollAnswers = pgTable(
  "poll_answers",
  { proceedingId: proceedingId(), personId: person().notNull(), entryId: entryId().notNull() },
  (table) => [primaryKey({ columns: [table.proceedingId, table.personId] })],
);

export const rounds = pgTable(
  "rounds",
  {
    proceedingId: proceedingId(),
    number: integer().notNull(),
    candidates: jsonb().$type<string[]>().notNull(),
    /** The roll, with names as they stood when the round opened. */
    voters: jsonb().$type<{ id: string; name: string }[]>().notNull(),
    /** Null while it is open. */
    outcome: text().$type<RoundOutcome>(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.proceedingId, table.number] })],
);

export const votes = pgTable(
  "votes",
  {
    proceedingId: proceedingId(),
    round: integer().notNull(),
    voterId: person().notNull(),
    /** Null for an abstention. */
    entryId: entryId(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.proceedingId, table.round, table.voterId] })],
);

/** Whether some rules can be met. The id is a hash of the region and the rules, so each question is answered once. */
export const ruleChecks = pgTable("rule_checks", {
  id: text().primaryKey(),
  regionId: text().notNull(),
  rules: jsonb().$type<Rules>().notNull(),
  status: text().$type<RuleCheck["status"]>().notNull(),
  reason: jsonb().$type<Message>(),
  /** A plan that meets them, packed. */
  assignment: text(),
});

export type ProceedingRow = typeof proceedings.$inferSelect;
export type PoolRow = typeof pools.$inferSelect;
export type EntryRow = typeof entries.$inferSelect;
