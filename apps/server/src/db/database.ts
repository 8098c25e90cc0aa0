import type { SQL } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";

/**
 * The database, or a transaction on it. PGlite has one connection: inside a transaction use only the transaction,
 * since a query on anything else waits for it to end.
 */
export type Db = PgDatabase<PgQueryResultHKT>;

/** The rows of a query written by hand. Cast counts to `int`: the two drivers give `bigint` different types. */
export async function rowsOf<Row>(db: Db, query: SQL): Promise<Row[]> {
  return ((await db.execute(query)) as { rows: Row[] }).rows;
}

/** An open database, of either kind. */
export interface Storage {
  db: Db;
  /** Set for PostgreSQL, which other processes may be using too. */
  sharedUrl?: string;
  /** Runs SQL text as it stands; without values it may hold several statements. */
  run(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  exclusively<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Hears of upkeep that failed in the background. */
  onError?(error: unknown): void;
  /** The data will not be migrated, so an older Wardroom can still open it afterwards. */
  toRead?: boolean;
}
