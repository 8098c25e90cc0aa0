import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { PGlite, types } from "@electric-sql/pglite";
import { InputError } from "@wardroom/schema/messages/input-error";
import { drizzle } from "drizzle-orm/pglite";
import { repeat, Turns } from "../operations/turns.ts";
import type { Db, OpenOptions, Storage } from "./database.ts";
import { causeOf } from "./errors.ts";
import { lockFolder } from "./folder-lock.ts";
import { currentFormat, refuseNewer } from "./migrations.ts";

/** PGlite has no background processes. Checkpoints keep recovery short, and vacuuming frees merged rows. */
const CHECKPOINT_MS = 30_000;
const VACUUM_MS = 600_000;

/** PGlite's own conversions go a byte at a time, and hold up every room for half a second a megabyte. */
const QUICK_BYTES = {
  parsers: { [types.BYTEA]: (text: string) => Buffer.from(text.slice(2), "hex") },
  serializers: { [types.BYTEA]: (bytes: Uint8Array) => `\\x${Buffer.from(bytes).toString("hex")}` },
};

export async function openPglite(
  data: string,
  { onError = () => {}, toRead = false }: OpenOptions = {},
): Promise<Storage> {
  const folder = resolve(data);
  let release: (() => Promise<void>) | undefined;
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    release = await lockFolder(folder);
    await checkFormat(folder, toRead);
    return storageOn(await PGlite.create(await createdCluster(folder), QUICK_BYTES), release, onError);
  } catch (error) {
    await release?.();
    throw error instanceof InputError ? error : new InputError("storage.badFolder", { folder, cause: causeOf(error) });
  }
}

/** Opening a database writes to it, so its format is also noted where it can be read first. */
async function checkFormat(folder: string, toRead: boolean): Promise<void> {
  const file = join(folder, "wardroom.json");
  const format = existsSync(file) ? JSON.parse(await readFile(file, "utf8")).format : 0;
  refuseNewer(format);
  if (toRead || format === currentFormat()) return;
  await writeFile(`${file}.new`, `${JSON.stringify({ format: currentFormat() })}\n`);
  await rename(`${file}.new`, file);
}

/** A new cluster is made aside and renamed, so that a first start that is cut short leaves nothing half made. */
async function createdCluster(folder: string): Promise<string> {
  const cluster = join(folder, "database");
  if (existsSync(cluster)) return cluster;
  await rm(`${cluster}.new`, { recursive: true, force: true });
  await (await PGlite.create(`${cluster}.new`)).close();
  await rename(`${cluster}.new`, cluster);
  return cluster;
}

function storageOn(client: PGlite, release: () => Promise<void>, onError: (error: unknown) => void): Storage {
  const upkeep = [
    repeat(CHECKPOINT_MS, () => client.exec("checkpoint"), onError),
    repeat(VACUUM_MS, () => client.exec("vacuum analyze"), onError),
  ];
  const turns = new Map<string, Turns>();
  return {
    db: drizzle(client, { casing: "snake_case" }) as unknown as Db,
    async run(text, values) {
      if (values?.length) return client.query(text, values);
      // Inside a transaction, so that a script that fails after its own BEGIN is rolled back.
      return client.transaction(async (tx) => (await tx.exec(text)).at(-1) ?? { rows: [] });
    },
    exclusively(name, work) {
      const named = turns.get(name) ?? new Turns();
      turns.set(name, named);
      return named.take(work).finally(() => named.idle && turns.delete(name));
    },
    async close() {
      await Promise.all(upkeep.map((stop) => stop()));
      // Queries take turns: this one ends after any that are under way.
      await client.exec("select 1");
      await client.close();
      await release();
    },
  };
}
