import type { InviteRole, PlanKind, PlanRole, Visibility } from "@wardroom/schema/roles";
import type { Rules } from "@wardroom/schema/rules";
import { and, eq } from "drizzle-orm";
import { type AnyPgColumn, boolean, index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { moment } from "../db/columns.ts";
import { people } from "../people/tables.ts";

const createdAt = () => moment().notNull().defaultNow();

export const plans = pgTable(
  "plans",
  {
    id: text().primaryKey(),
    regionId: text().notNull(),
    ownerId: text()
      .notNull()
      .references(() => people.id),
    name: text().notNull(),
    rules: jsonb().$type<Rules>().notNull(),
    visibility: text().$type<Visibility>().notNull().default("private"),
    kind: text().$type<PlanKind>().notNull().default("plan"),
    /** The plan that a draft revises, or whose meeting a table belongs to. */
    parentId: text().references((): AnyPgColumn => plans.id, { onDelete: "cascade" }),
    /** Taken out of public view by a moderator. */
    hidden: boolean().notNull().default(false),
    /** Put away by its owner. It still opens, since versions and proceedings may point to it. */
    archived: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.ownerId), index().on(table.parentId), index().on(table.visibility, table.createdAt)],
);

const planId = () =>
  text()
    .notNull()
    .references(() => plans.id, { onDelete: "cascade" });

/** Everyone who has joined a plan; its first owner has no row. */
export const members = pgTable(
  "members",
  {
    planId: planId(),
    personId: text()
      .notNull()
      .references(() => people.id),
    role: text().$type<PlanRole>().notNull(),
    /** The row outlives a removal, so that the same link does not let them back in. */
    removed: boolean().notNull().default(false),
    /** Set by an owner, after which no link raises the role. */
    roleFixed: boolean().notNull().default(false),
    /** The table at which they sit, while a meeting is split. */
    tableId: text().references(() => plans.id, { onDelete: "set null" }),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.planId, table.personId] }), index().on(table.personId)],
);

export const memberIs = (planId: string, personId: string) =>
  and(eq(members.planId, planId), eq(members.personId, personId));

export const invites = pgTable(
  "invites",
  {
    id: text().primaryKey(),
    planId: planId(),
    codeHash: text().notNull().unique(),
    role: text().$type<InviteRole>().notNull(),
    expiresAt: moment().notNull(),
    revoked: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.planId)],
);

export type PlanRow = typeof plans.$inferSelect;
