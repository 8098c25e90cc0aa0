import { InputError } from "@wardroom/schema/messages/input-error";
import { sql } from "drizzle-orm";
import { type Db, rowsOf } from "../db/database.ts";
import { refuseNewer, storedFormat } from "../db/migrations.ts";
import { connectStorage, type Place, requireExistingData } from "../db/storage.ts";
import { unfinishedJobs } from "../jobs/job-store.ts";
import { BACKUP_VERSION, type BackupLine, writeLines } from "./backup-file.ts";
import { type Column, readTables } from "./catalog.ts";

/** Rows run from a few bytes to a whole region, so each fetch is sized by the one before. */
const LINE_BYTES = 2 ** 20;
const MOST_ROWS_A_LINE = 500;

/** Writes everything as of one moment, and gives the number of rows. Servers on PostgreSQL can keep running. */
export async function backUp(place: Place, file: string): Promise<number> {
  requireExistingData(place);
  const storage = await connectStorage(place, { toRead: true });
  try {
    return await storage.db.transaction((tx) => writeAll(tx, file), {
      isolationLevel: "repeatable read",
      accessMode: "read only",
    });
  } finally {
    await storage.close();
  }
}

async function writeAll(tx: Db, file: string): Promise<number> {
  const format = await storedFormat(tx);
  refuseNewer(format);
  if (format === 0) throw new InputError("backup.nothing");
  await tx.execute(
    sql`select set_config('datestyle', 'iso', true), set_config('timezone', 'utc', true),
          set_config('bytea_output', 'hex', true), set_config('extra_float_digits', '3', true)`,
  );
  let count = 0;
  async function* lines(): AsyncGenerator<BackupLine> {
    yield { kind: "wardroom backup", version: BACKUP_VERSION, format };
    for (const [table, columns] of await readTables(tx)) {
      for await (const rows of readRows(tx, table, columns)) {
        count += rows.length;
        yield { kind: "rows", table, columns: columns.map(({ name }) => name), rows };
      }
    }
    for (const job of await unfinishedJobs(tx)) yield { kind: "job", ...job };
    yield { kind: "end", rows: count };
  }
  await writeLines(file, lines());
  return count;
}

async function* readRows(tx: Db, table: string, columns: Column[]): AsyncGenerator<(string | null)[][]> {
  const asText = sql.join(
    columns.map(({ name }) => sql`${sql.identifier(name)}::text`),
    sql`, `,
  );
  await tx.execute(sql`declare backup cursor for select ${asText} from ${sql.identifier(table)}`);
  for (let wanted = 1; ; ) {
    const found = await rowsOf<Record<string, string | null>>(tx, sql.raw(`fetch ${wanted} from backup`));
    if (found.length === 0) break;
    const rows = found.map((row) => columns.map(({ name }) => row[name]));
    const bytes = rows.flat().reduce((sum, value) => sum + (value?.length ?? 0), 1);
    wanted = Math.min(MOST_ROWS_A_LINE, wanted * 2, Math.ceil((rows.length * LINE_BYTES) / bytes));
    yield rows;
  }
  await tx.execute(sql`close backup`);
}
