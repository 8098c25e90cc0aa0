import { InputError } from "@wardroom/schema/messages/input-error";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import type { Db, Storage } from "./database.ts";
import { causeOf } from "./errors.ts";

const POOL_SIZE = 10;

const optionsFor = (connectionString: string): pg.ClientConfig => ({
  connectionString,
  application_name: "wardroom",
  connectionTimeoutMillis: 15_000,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
  // A server that freezes while it holds a plan must not hold it for ever.
  idle_in_transaction_session_timeout: 60_000,
});

/** A lost connection also fails the query that is using it, and is dealt with there. */
const ignore = () => {};

/** A connection outside the pool, for what lasts as long as a session. */
export function ownConnection(url: string, options: pg.ClientConfig = {}): pg.Client {
  return new pg.Client({ ...optionsFor(url), ...options }).on("error", ignore);
}

export async function openPostgres(url: string): Promise<Storage> {
  const pool = new pg.Pool({ ...optionsFor(url), max: POOL_SIZE });
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  try {
    await pool.query("select 1");
  } catch (error) {
    void pool.end();
    const address = URL.canParse(url) ? new URL(url).host + new URL(url).pathname : "DATABASE_URL";
    throw new InputError("storage.unreachable", { address, cause: causeOf(error) });
  }

  const db = drizzle(pool, { casing: "snake_case" });
  // Drizzle never gives back a connection on which BEGIN failed, so a few restarts would empty the pool.
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      return await drizzle(client, { casing: "snake_case" }).transaction(work, config);
    } finally {
      client.release();
    }
  };

  return {
    db: db as unknown as Db,
    sharedUrl: url,
    run: (text, values) => pool.query(text, values),
    async exclusively(name, work) {
      const client = ownConnection(url);
      try {
        await client.connect();
        await client.query("select pg_advisory_lock(hashtext('wardroom'), hashtext($1))", [name]);
        return await work();
      } finally {
        await client.end();
      }
    },
    close: () => pool.end(),
  };
}
