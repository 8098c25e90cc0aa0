import type { RegionSummary } from "@wardroom/schema/routes/region";
import { boolean, integer, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { bytes, moment } from "../db/columns.ts";

/** A region's data never changes. Its three parts are gzipped, in the engine's versioned encoding. */
export const regions = pgTable("regions", {
  id: text().primaryKey(),
  summary: jsonb().$type<RegionSummary>().notNull(),
  core: bytes().notNull(),
  overlays: bytes().notNull(),
  blocks: bytes().notNull(),
  /** The path that `--region` named, by which a changed file takes the place of its earlier self. */
  path: text(),
  /** An unlisted region is a preview, or was put away. It still opens for the plans that use it. */
  listed: boolean().notNull(),
  /** Made by the wizard, and never listed. */
  preview: boolean().notNull().default(false),
  /** When it was last made, listed or named by `--region`. The list starts with the latest. */
  chosenAt: moment().notNull().defaultNow(),
});

/** Files on their way to becoming a region. They are stored so that any server can take the next step. */
export const uploads = pgTable("uploads", {
  id: text().primaryKey(),
  ownerId: text().notNull(),
  name: text().notNull(),
  size: integer().notNull(),
  createdAt: moment().notNull().defaultNow(),
});

export const uploadChunks = pgTable(
  "upload_chunks",
  {
    uploadId: text()
      .notNull()
      .references(() => uploads.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    data: bytes().notNull(),
  },
  (table) => [primaryKey({ columns: [table.uploadId, table.position] })],
);
