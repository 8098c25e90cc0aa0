import { boolean, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { bytes } from "../db/columns.ts";
import { plans } from "../plans/tables.ts";

const planId = () =>
  text()
    .notNull()
    .references(() => plans.id, { onDelete: "cascade" });

/** The number of a plan's latest update. Every writer goes through this row, which puts all servers in one order. */
export const planHeads = pgTable("plan_heads", { planId: planId().primaryKey(), seq: integer().notNull() });

/** A plan's document is these Yjs updates (encoding 1), applied in order. */
export const planUpdates = pgTable(
  "plan_updates",
  {
    planId: planId(),
    seq: integer().notNull(),
    data: bytes().notNull(),
    /** This row stands for itself and for all since the merged row before it. */
    merged: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.planId, table.seq] })],
);
