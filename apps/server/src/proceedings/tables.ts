import type { Message } from "@wardroom/schema/messages/message";
import type { ObjectiveMix } from "@wardroom/schema/objective";
import type { Schedule } from "@wardroom/schema/proceeding/phases";
import type { Rules } from "@wardroom/schema/rules";
import type { Score } from "@wardroom/schema/score";
import type { PoolMethod } from "@wardroom/schema/search-names";
import { boolean, index, integer, jsonb, pgTable, primaryKey, serial, text, timestamp } from "drizzle-orm/pg-core";
import { people } from "../people/tables.ts";

const moment = () => timestamp({ withTimezone: true });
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
  contest: jsonb().$type<{ closesAt: string; categories: string[] }>(),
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
    amendment: jsonb().$type<Record<"before" | "after", { rules: Rules; objective: ObjectiveMix }>>(),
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
    /** "auto" leaves the method to the engine; "count" stores a number and no plans. */
    method: text().$type<PoolMethod | "auto" | "frontier" | "count">().notNull(),
    wanted: integer().notNull(),
    /** The rules and objective that it was made under, which an amendment does not change. */
    rules: jsonb().$type<Rules>().notNull(),
    objective: jsonb().$type<ObjectiveMix>().notNull(),
    seed: integer().notNull(),
    /** The most that each chunk may search. */
    seconds: integer().notNull(),
    status: text().$type<"running" | "done" | "cancelled" | "failed">().notNull().default("running"),
    failure: jsonb().$type<Message>(),
    /** A decimal string. */
    count: text(),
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
    scores: jsonb().$type<{ valid: boolean[]; figures: Record<string, (number | null)[]> }>().notNull(),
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
    /** "trial" and "final" are contest entries, sealed until it closes. */
    kind: text().$type<"public" | "refinement" | "trial" | "final">().notNull(),
    /** The plan's name, or in a contest the team's. */
    name: text().notNull(),
    statement: text().notNull(),
    versionId: text().notNull(),
    /** What a refinement started from: another entry, or else a pool plan. */
    parentId: text(),
    poolPlan: jsonb().$type<{ poolId: string; number: number }>(),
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
    outcome: text().$type<"adopted" | "runoff" | "tie" | "short">(),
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
