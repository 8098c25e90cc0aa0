import { InputError } from "@wardroom/schema/messages/input-error";
import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { migrationsFolder } from "../operations/installed.ts";
import { type Db, rowsOf } from "./database.ts";

const migrations = () => readMigrationFiles({ migrationsFolder });

/** The version of stored data is the number of migrations it has had. This is the newest that we can open. */
export const currentFormat = (): number => migrations().length;

export function refuseNewer(format: number): void {
  if (format > currentFormat()) throw new InputError("storage.newer");
}

/** 0 for an empty database. */
export async function storedFormat(db: Db): Promise<number> {
  const [{ exists }] = await rowsOf<{ exists: boolean }>(
    db,
    sql`select to_regclass('drizzle.__drizzle_migrations') is not null as exists`,
  );
  if (!exists) return 0;
  const [{ count }] = await rowsOf<{ count: number }>(db, sql`select count(*)::int from drizzle.__drizzle_migrations`);
  return count;
}

/**
 * Brings the database up to `format` in one transaction, keeping the same journal as drizzle-kit. Drizzle's own
 * migrator can neither stop part-way, which restoring an older backup needs, nor wait for another server.
 */
export async function migrate(db: Db, format = currentFormat()): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('wardroom migrations'))`);
    const stored = await storedFormat(tx);
    refuseNewer(stored);
    if (stored >= format) return;
    await tx.execute(sql`create schema if not exists drizzle`);
    await tx.execute(
      sql`create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`,
    );
    for (const { sql: statements, hash, folderMillis } of migrations().slice(stored, format)) {
      for (const statement of statements) await tx.execute(sql.raw(statement));
      await tx.execute(
        sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`,
      );
    }
  });
}
