import { createReadStream, createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { InputError } from "@wardroom/schema/messages/input-error";
import { z } from "zod";
import { causeOf } from "../db/errors.ts";
import { LANES } from "../jobs/jobs.ts";

/** Of the file's layout. The version of the data in it is the header's `format`. */
export const BACKUP_VERSION = 1;

export const headerSchema = z.object({ kind: z.literal("wardroom backup"), version: z.int(), format: z.int().min(1) });

/** Values are in PostgreSQL's text form, which both databases read and write exactly. */
export const partSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("rows"),
    table: z.string(),
    columns: z.array(z.string()),
    rows: z.array(z.array(z.string().nullable())),
  }),
  z.object({ kind: z.literal("job"), id: z.uuid(), lane: z.enum(LANES), name: z.string(), data: z.looseObject({}) }),
  z.object({ kind: z.literal("end"), rows: z.int() }),
]);

/** A backup is gzipped JSON lines: the header, rows and unfinished jobs, and an end that counts the rows. */
export type BackupLine = z.infer<typeof headerSchema> | z.infer<typeof partSchema>;

/** Written aside and renamed, so that a failure never costs the backup that was there. */
export async function writeLines(file: string, lines: AsyncIterable<BackupLine>): Promise<void> {
  const aside = `${file}.${process.pid}.part`;
  async function* text() {
    for await (const line of lines) yield `${JSON.stringify(line)}\n`;
  }
  try {
    await pipeline(text(), createGzip(), createWriteStream(aside, { mode: 0o600, flush: true }));
    await rename(aside, file);
  } catch (error) {
    await rm(aside, { force: true }).catch(() => {});
    throw new InputError("backup.cannotWrite", { file, cause: causeOf(error).replaceAll(aside, file) });
  }
}

export async function* readLines(file: string): AsyncGenerator<unknown> {
  const text = createGunzip();
  const source = createReadStream(file).on("error", (error) => text.destroy(error));
  try {
    for await (const line of createInterface({ input: source.pipe(text) })) yield JSON.parse(line);
  } finally {
    source.destroy();
  }
}
