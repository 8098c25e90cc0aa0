import type { Anchor, Comment } from "@wardroom/schema/comment/thread";
import { boolean, index, integer, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { moment } from "../db/columns.ts";
import { people } from "../people/tables.ts";
import { plans } from "../plans/tables.ts";
import { proceedings } from "../proceedings/tables.ts";

const person = () => text().references(() => people.id);

/** One of the two is set. */
const scope = () => ({
  planId: text().references(() => plans.id, { onDelete: "cascade" }),
  proceedingId: text().references(() => proceedings.id, { onDelete: "cascade" }),
});

export const threads = pgTable(
  "threads",
  {
    id: text().primaryKey(),
    ...scope(),
    authorId: person().notNull(),
    anchor: jsonb().$type<Anchor>().notNull(),
    anchorKey: text().notNull(),
    label: text(),
    units: jsonb().$type<number[]>().notNull(),
    resolvedBy: person(),
    createdAt: moment().notNull().defaultNow(),
  },
  (table) => [index().on(table.planId), index().on(table.proceedingId, table.anchorKey)],
);

export const comments = pgTable(
  "comments",
  {
    id: text().primaryKey(),
    threadId: text()
      .notNull()
      .references(() => threads.id, { onDelete: "cascade" }),
    ...scope(),
    authorId: person().notNull(),
    text: text().notNull(),
    status: text().$type<Comment["status"]>().notNull(),
    /** What it said before each edit, oldest first. */
    wordings: jsonb().$type<{ text: string; at: string }[]>().notNull().default([]),
    /** The map that it was about, packed, and the fingerprint of its place there. */
    assignment: text(),
    placeThen: integer(),
    createdAt: moment().notNull().defaultNow(),
    editedAt: moment(),
  },
  (table) => [index().on(table.threadId), index().on(table.planId), index().on(table.proceedingId)],
);

export const supports = pgTable(
  "supports",
  {
    commentId: text()
      .notNull()
      .references(() => comments.id, { onDelete: "cascade" }),
    personId: person().notNull(),
  },
  (table) => [primaryKey({ columns: [table.commentId, table.personId] })],
);

/** Owners follow their plans without a row, so one that says "no" is kept too. */
export const follows = pgTable(
  "follows",
  {
    personId: person().notNull(),
    /** A plan, proceeding or thread. */
    subjectId: text().notNull(),
    following: boolean().notNull(),
    since: moment().notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.personId, table.subjectId] })],
);

export const newsSeen = pgTable("news_seen", {
  personId: person().primaryKey(),
  at: moment().notNull().defaultNow(),
});

export type ThreadRow = typeof threads.$inferSelect;
export type CommentRow = typeof comments.$inferSelect;
