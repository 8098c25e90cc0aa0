import { InputError } from "@wardroom/schema/messages/input-error";
import { sql } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { causeOf, isOutage } from "../db/errors.ts";
import { migrate, refuseNewer, storedFormat } from "../db/migrations.ts";
import { connectStorage, type Place } from "../db/storage.ts";
import { JobStore } from "../jobs/job-store.ts";
import { BACKUP_VERSION, type BackupLine, headerSchema, partSchema, readLines } from "./backup-file.ts";
import { type Column, readTables, withoutReferences } from "./catalog.ts";

/** Fills an empty database from a backup, wholly or not at all, and gives the number of rows. */
export async function restore(place: Place, file: string): Promise<number> {
  const lines = readLines(file);
  try {
    const header = headerSchema.safeParse((await lines.next()).value).data;
    if (!header) throw new Error("it does not begin as one");
    if (header.version > BACKUP_VERSION) throw new InputError("storage.newer");
    refuseNewer(header.format);
    return await restoreInto(place, header.format, lines);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const fault = isOutage(error) ? "backup.interrupted" : "backup.unreadable";
    throw new InputError(fault, { file, cause: causeOf(error) });
  } finally {
    await lines.return(undefined);
  }
}

async function restoreInto(place: Place, format: number, lines: AsyncIterable<unknown>): Promise<number> {
  const storage = await connectStorage(place);
  try {
    if ((await storedFormat(storage.db)) > 0) throw new InputError("backup.notEmpty");
    const queue = await new JobStore(storage).start();
    return await storage.db
      .transaction(async (tx) => {
        await migrate(tx, format);
        const count = await withoutReferences(tx, () => insertAll(tx, queue, lines));
        await migrate(tx);
        return count;
      })
      .finally(() => queue.stop());
  } finally {
    await storage.close();
  }
}

async function insertAll(tx: Db, queue: JobStore, lines: AsyncIterable<unknown>): Promise<number> {
  const tables = await readTables(tx);
  let count = 0;
  let expected: number | undefined;
  // To the very end, where gzip checks its sum.
  for await (const line of lines) {
    const part = partSchema.safeParse(line).data;
    if (!part) throw new Error("part of it is damaged");
    if (part.kind === "rows") count += await insertRows(tx, part, tables.get(part.table) ?? []);
    if (part.kind === "job") await queue.add(part.lane, { name: part.name, data: part.data }, { tx, id: part.id });
    if (part.kind === "end") expected = part.rows;
  }
  if (count !== expected) throw new Error("part of it is missing");

  for (const [table, columns] of tables) {
    for (const { name, sequence } of columns.filter(({ sequence }) => sequence)) {
      await tx.execute(sql`select setval(${sequence}, max(${sql.identifier(name)})) from ${sql.identifier(table)}`);
    }
  }
  return count;
}

async function insertRows(tx: Db, part: Extract<BackupLine, { kind: "rows" }>, known: Column[]): Promise<number> {
  const casts = part.columns.map((name, index) => {
    const column = known.find((column) => column.name === name);
    if (!column) throw new Error(`it has an unknown column, ${part.table}.${name}`);
    return sql.raw(`(value ->> ${index})::${column.type}`);
  });
  const names = part.columns.map((name) => sql.identifier(name));
  await tx.execute(
    sql`insert into ${sql.identifier(part.table)} (${sql.join(names, sql`, `)}) overriding system value
        select ${sql.join(casts, sql`, `)} from jsonb_array_elements(${JSON.stringify(part.rows)}::text::jsonb)`,
  );
  return part.rows.length;
}
