import type { SiteRole } from "@wardroom/schema/roles";
import { boolean, index, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { moment } from "../db/columns.ts";

const stamps = { createdAt: moment().notNull().defaultNow(), updatedAt: moment().notNull().defaultNow() };
const userId = () =>
  text()
    .notNull()
    .references(() => people.id, { onDelete: "cascade" });

/** Guests and accounts alike, so a guest who adds an email and a password keeps one id. This is better-auth's `user`. */
export const people = pgTable("people", {
  id: text().primaryKey(),
  name: text().notNull(),
  /** Null for a guest. */
  email: text().unique(),
  role: text().$type<SiteRole>().notNull().default("citizen"),
  blocked: boolean().notNull().default(false),
  emailVerified: boolean().notNull().default(false),
  image: text(),
  ...stamps,
});

/** better-auth's `session`, with the SHA-256 of the token in place of the token. */
export const sessions = pgTable(
  "sessions",
  {
    id: text().primaryKey(),
    userId: userId(),
    token: text().notNull().unique(),
    expiresAt: moment().notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...stamps,
  },
  (table) => [index().on(table.userId)],
);

/** better-auth's `account`: one way of signing in. */
export const credentials = pgTable(
  "credentials",
  {
    id: text().primaryKey(),
    userId: userId(),
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: moment(),
    refreshTokenExpiresAt: moment(),
    scope: text(),
    ...stamps,
  },
  (table) => [index().on(table.userId)],
);

/** better-auth's `verification`. Holds one-time links: `identifier` is the code's hash, `value` what it is for. */
export const verifications = pgTable("verifications", {
  id: text().primaryKey(),
  identifier: text().notNull().unique(),
  value: text().notNull(),
  expiresAt: moment().notNull(),
  ...stamps,
});

/** Made on first use and kept here, so that every server on this database has the same ones. */
export const secrets = pgTable("secrets", {
  name: text().primaryKey(),
  value: text().notNull(),
});

/** How much of an allowance a person has used since `since`. */
export const spending = pgTable(
  "spending",
  {
    personId: text()
      .notNull()
      .references(() => people.id, { onDelete: "cascade" }),
    allowance: text().notNull(),
    since: moment().notNull(),
    used: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.personId, table.allowance] })],
);
