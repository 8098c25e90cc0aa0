import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { backUp } from "../../apps/server/src/backup/back-up.ts";
import { restore } from "../../apps/server/src/backup/restore.ts";
import { wardroom } from "../support/command.ts";
import { newDatabase, queryPostgres } from "../support/databases.ts";
import { fillInstallation, readBack } from "../support/fill-installation.ts";
import { lacks } from "../support/needs.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

let source, file, contents, found, waiting;

const linesOf = (path) =>
  gunzipSync(readFileSync(path))
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const rowsOf = (path) =>
  linesOf(path)
    .flatMap((line) => line.rows?.map?.((row) => `${line.table} ${JSON.stringify(row)}`) ?? JSON.stringify(line))
    .sort();
const refusal = (key) => ({ reason: { key } });

function variant(bytes) {
  const path = join(source.data, "variant.backup");
  writeFileSync(path, Array.isArray(bytes) ? gzipSync(bytes.map((line) => JSON.stringify(line)).join("\n")) : bytes);
  return path;
}

async function emptyDatabase(kind) {
  const database = await newDatabase(kind, { untouched: true });
  onTestFinished(database.remove);
  return database;
}

beforeAll(async () => {
  source = await newDatabase();
  const server = await startTestServer({ database: source });
  contents = await fillInstallation(server);
  const guest = await server.guest();
  const params = { id: await server.plan(guest) };
  ({ found } = await readBack(server, contents));
  await server.services.jobs.stop();
  const body = { intent: "complete", steps: 2000 };
  waiting = { guest, params: await guest.call("POST /api/plans/{id}/suggestions", { params, body }) };
  await server.stop();
  file = join(source.data, "all.backup");
  expect(await wardroom("backup", file, "--data", source.data)).toMatchObject({ status: 0 });
});
afterAll(() => source.remove());

test.skipIf(process.platform === "win32")("a backup is for its owner's eyes only", () => {
  expect(statSync(file).mode & 0o077).toBe(0);
});

test("a backup from a newer release, or a file that is none, is refused before anything is made", async () => {
  const [header, ...rest] = linesOf(file);
  const place = { data: join(source.data, "never") };
  for (const newer of [{ format: header.format + 1 }, { version: header.version + 1 }]) {
    await expect(restore(place, variant([{ ...header, ...newer }, ...rest]))).rejects.toMatchObject(
      refusal("storage.newer"),
    );
  }
  for (const other of [Buffer.from("id,district\n"), Buffer.alloc(0), [{ hello: 1 }], [null]]) {
    await expect(restore(place, variant(other))).rejects.toMatchObject(refusal("backup.unreadable"));
  }
  for (const path of [join(source.data, "missing"), source.data]) {
    await expect(restore(place, path)).rejects.toMatchObject(refusal("backup.unreadable"));
  }
  await expect(backUp(place, file)).rejects.toMatchObject(refusal("storage.none"));
  expect(existsSync(place.data)).toBe(false);
});

describe.skipIf(lacks("postgres"))("with PostgreSQL", () => {
  test("an installation moves there from PGlite, row for row, and its waiting job runs", async () => {
    const database = await emptyDatabase("postgres");
    expect(await wardroom("restore", file, "--database-url", database.databaseUrl)).toMatchObject({ status: 0 });
    const again = join(database.data, "again.backup");
    await backUp(database, again);
    expect(rowsOf(again)).toEqual(rowsOf(file));
    await expect(restore(database, file)).rejects.toMatchObject(refusal("backup.notEmpty"));

    const server = await startTestServer({ database, regions: [] });
    onTestFinished(server.stop);
    expect((await readBack(server, contents)).found).toEqual(found);
    const suggestion = () => server.as(waiting.guest).call("GET /api/revisions/{id}", { params: waiting.params });
    await until(async () => (await suggestion()).status === "open");

    await expect(backUp(database, join(database.data, "no/such/folder"))).rejects.toMatchObject(
      refusal("backup.cannotWrite"),
    );
    expect(readdirSync(database.data)).toEqual(["again.backup"]);
  });

  test("a damaged backup restores nothing, and a whole one can follow it", async () => {
    const database = await emptyDatabase("postgres");
    const [bytes, lines] = [readFileSync(file), linesOf(file)];
    const flipped = (at) => Buffer.from(bytes.map((byte, index) => (index === at ? byte ^ 0x10 : byte)));
    const damaged = [
      ...[0.3, 0.9].map((share) => bytes.subarray(0, Math.floor(bytes.length * share))),
      bytes.subarray(0, -4),
      flipped(bytes.length >> 1),
      flipped(bytes.length - 6),
      lines.slice(0, -1),
      lines.filter(({ table }) => table !== "supports"),
      lines.map((line) => (line.table === "votes" ? { ...line, table: 'people"; --' } : line)),
    ];
    for (const each of damaged) {
      await expect(restore(database, variant(each))).rejects.toMatchObject(refusal("backup.unreadable"));
      expect(await queryPostgres(database.databaseUrl, "select from pg_tables where schemaname = 'public'")).toEqual(
        [],
      );
    }
    expect(await restore(database, file)).toBe(lines.at(-1).rows);
  });
});
