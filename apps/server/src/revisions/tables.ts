import type { RevisionStatus } from "@wardroom/schema/revision";
import type { Suggestion } from "@wardroom/schema/suggestion";
import { boolean, doublePrecision, index, integer, jsonb, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { people } from "../people/tables.ts";
import { plans } from "../plans/tables.ts";

export const revisions = pgTable(
  "revisions",
  {
    id: text().primaryKey(),
    planId: text()
      .notNull()
      .references(() => plans.id, { onDelete: "cascade" }),
    authorId: text()
      .notNull()
      .references(() => people.id),
    status: text().$type<RevisionStatus>().notNull(),
    title: text().notNull().default(""),
    reason: text().notNull().default(""),
    edition: integer().notNull().default(1),
    /** Packed assignments; the moves are their difference. While a search runs, `proposed` is its best so far. */
    base: text().notNull(),
    proposed: text().notNull(),
    peopleMoved: doublePrecision().notNull().default(0),
    /** Set when it starts from a version and not from the live plan. */
    baseVersionId: text(),
    draftId: text().references(() => plans.id, { onDelete: "set null" }),
    suggestion: jsonb().$type<Suggestion>(),
    stopAsked: boolean().notNull().default(false),
    closedBy: text().references(() => people.id),
    closedAt: timestamp({ withTimezone: true }),
    closingReason: text().notNull().default(""),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.planId, table.createdAt), index().on(table.draftId)],
);

/** One for each time that some parts of a revision went into the plan. */
export const merges = pgTable(
  "merges",
  {
    id: text().primaryKey(),
    revisionId: text()
      .notNull()
      .references(() => revisions.id, { onDelete: "cascade" }),
    mergerId: text()
      .notNull()
      .references(() => people.id),
    parts: jsonb().$type<number[]>().notNull(),
    /** Conflicting units that were left as the plan had them. */
    kept: jsonb().$type<number[]>().notNull(),
    /** The entries it wrote to the plan document, which a revert cancels. */
    changeIds: jsonb().$type<string[]>().notNull(),
    versionId: text().notNull(),
    revertedBy: text().references(() => people.id),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.revisionId)],
);

export type RevisionRow = typeof revisions.$inferSelect;
export type MergeRow = typeof merges.$inferSelect;
