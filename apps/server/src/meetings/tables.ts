import type { Brush } from "@wardroom/schema/roles";
import { jsonb, pgTable, text } from "drizzle-orm/pg-core";
import { moment } from "../db/columns.ts";
import { people } from "../people/tables.ts";
import { invites, plans } from "../plans/tables.ts";

/** A plan has a row here for as long as its meeting runs. */
export const meetings = pgTable("meetings", {
  planId: text()
    .primaryKey()
    .references(() => plans.id, { onDelete: "cascade" }),
  inviteId: text()
    .notNull()
    .references(() => invites.id),
  presenterId: text()
    .notNull()
    .references(() => people.id),
  brush: text().$type<Brush>().notNull().default("everyone"),
  /** Who may paint while the brush is "chosen". */
  holders: jsonb().$type<string[]>().notNull().default([]),
  /** The tables in use, in order; none while the room is together. */
  tableIds: jsonb().$type<string[]>().notNull().default([]),
  createdAt: moment().notNull().defaultNow(),
});

export type MeetingRow = typeof meetings.$inferSelect;
