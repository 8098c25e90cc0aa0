import { createHash, randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";
import { openStorage } from "../../apps/server/src/db/storage.ts";
import { JobStore } from "../../apps/server/src/jobs/job-store.ts";
import { lacks, postgresUrl, projectRoot } from "./needs.ts";

export type DatabaseKind = "pglite" | "postgres";

/** Somewhere to keep an installation. Pass it to several servers, or to one after another. */
export interface TestDatabase {
  data: string;
  databaseUrl?: string;
  remove(): Promise<void>;
}

/** For `describe.each(databaseKinds())`. */
export const databaseKinds = (): DatabaseKind[] => (lacks("postgres") ? ["pglite"] : ["pglite", "postgres"]);

/** A migrated PGlite folder, made once: creating a cluster takes seconds, and copying one does not. */
async function pgliteTemplate() {
  const versions = ["pg-boss", "@electric-sql/pglite"].map((name) =>
    readFileSync(join(projectRoot, "node_modules", name, "package.json"), "utf8"),
  );
  const hashes = readMigrationFiles({ migrationsFolder: join(projectRoot, "drizzle") }).map(({ hash }) => hash);
  const key = createHash("sha256")
    .update([...versions, ...hashes].join())
    .digest("hex")
    .slice(0, 12);
  const template = join(projectRoot, "node_modules/.cache/wardroom-test", key);
  if (existsSync(template)) return template;
  const aside = `${template}-${process.pid}`;
  mkdirSync(aside, { recursive: true });
  const storage = await openStorage({ data: aside, databaseUrl: undefined });
  await (await new JobStore(storage).start()).stop();
  await storage.close();
  try {
    renameSync(aside, template);
  } catch {
    // Another test file made it first.
    rmSync(aside, { recursive: true });
  }
  return template;
}

export async function queryPostgres(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** With `untouched`, Wardroom has never opened it. */
export async function newDatabase(kind: DatabaseKind = "pglite", { untouched = false } = {}): Promise<TestDatabase> {
  const data = mkdtempSync(join(tmpdir(), "wardroom-test-"));
  const removeFolder = async () => rmSync(data, { recursive: true, force: true });
  if (kind === "pglite") {
    if (!untouched) cpSync(await pgliteTemplate(), data, { recursive: true });
    return { data, remove: removeFolder };
  }
  const name = `wardroom_test_${randomBytes(6).toString("hex")}`;
  await queryPostgres(postgresUrl, `create database ${name}`);
  const url = new URL(postgresUrl);
  url.pathname = `/${name}`;
  return {
    data,
    databaseUrl: url.href,
    async remove() {
      await removeFolder();
      await queryPostgres(postgresUrl, `drop database if exists ${name} with (force)`);
    },
  };
}
