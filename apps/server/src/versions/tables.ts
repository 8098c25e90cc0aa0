import type { Rules } from "@wardroom/schema/rules";
import type { Score } from "@wardroom/schema/score";
import type { Version, VersionKind } from "@wardroom/schema/version";
import { index, integer, jsonb, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { people } from "../people/tables.ts";
import { plans } from "../plans/tables.ts";

/** Rows are never changed. */
export const versions = pgTable(
  "versions",
  {
    id: text().primaryKey(),
    /** Orders the versions that one transaction makes, which share a time. */
    sequence: integer().generatedByDefaultAsIdentity(),
    planId: text()
      .notNull()
      .references(() => plans.id, { onDelete: "cascade" }),
    authorId: text()
      .notNull()
      .references(() => people.id),
    kind: text().$type<VersionKind>().notNull(),
    message: text().notNull(),
    revisionId: text(),
    lastChangeId: text(),
    /** Packed. */
    assignment: text().notNull(),
    labels: jsonb().$type<Version["labels"]>().notNull(),
    rules: jsonb().$type<Rules>().notNull(),
    score: jsonb().$type<Score>().notNull(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.planId, table.sequence)],
);

export type VersionRow = typeof versions.$inferSelect;
