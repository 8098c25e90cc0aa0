import type { LogEntry, Reportable } from "@wardroom/schema/routes/moderation";
import { boolean, index, pgTable, text, unique } from "drizzle-orm/pg-core";
import { moment } from "../db/columns.ts";
import { people } from "../people/tables.ts";

const createdAt = () => moment().notNull().defaultNow();

export const reports = pgTable(
  "reports",
  {
    id: text().primaryKey(),
    targetKind: text().$type<Reportable>().notNull(),
    targetId: text().notNull(),
    reporterId: text()
      .notNull()
      .references(() => people.id),
    reason: text().notNull(),
    resolved: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.targetKind, table.targetId, table.reporterId)],
);

/** Only ever added to. `planId` or `proceedingId` says where it happened, for the public record. */
export const moderationLog = pgTable(
  "moderation_log",
  {
    id: text().primaryKey(),
    action: text().$type<LogEntry["action"]>().notNull(),
    targetKind: text().$type<LogEntry["targetKind"]>().notNull(),
    targetId: text().notNull(),
    planId: text(),
    proceedingId: text(),
    moderatorId: text()
      .notNull()
      .references(() => people.id),
    reason: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.proceedingId), index().on(table.targetId)],
);

/** One row at most, with the id "site". */
export const moderationSettings = pgTable("moderation_settings", {
  id: text().primaryKey(),
  approveComments: boolean().notNull(),
});
