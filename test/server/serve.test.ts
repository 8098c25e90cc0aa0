import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { backUp } from "../../apps/server/src/backup/back-up.ts";
import { lockFolder } from "../../apps/server/src/db/folder-lock.ts";
import { currentFormat } from "../../apps/server/src/db/migrations.ts";
import { openStorage } from "../../apps/server/src/db/storage.ts";
import { readSettings } from "../../apps/server/src/operations/settings.ts";
import { wardroom } from "../support/command.ts";
import { newDatabase, queryPostgres } from "../support/databases.ts";
import { lacks } from "../support/needs.ts";
import { startTestServer } from "../support/server.ts";
import { spawnServer } from "../support/server-process.ts";
import { until } from "../support/until.ts";

async function untouched(kind) {
  const database = await newDatabase(kind, { untouched: true });
  onTestFinished(database.remove);
  return database;
}

describe("wardroom serve", () => {
  let server;
  beforeAll(async () => {
    server = await spawnServer();
  });
  afterAll(() => server.stop());

  test("a port or a folder in use gets one line that names the cure", async () => {
    const serve = (port) => wardroom("serve", "--port", port, "--data", server.database.data);
    const [samePort, sameFolder] = await Promise.all([serve(new URL(server.url).port), serve("0")]);
    expect(samePort).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Port \d+ is already in use.*--port\.\n$/),
    });
    expect(sameFolder).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Another Wardroom process.*--data\.\n$/),
    });
  });

  test("SIGTERM stores what has arrived, hands back a running search, and leaves a log with no secret in it", async () => {
    const owner = await server.guest();
    const params = { id: await server.plan(owner) };
    const { code } = await owner.call("POST /api/plans/{id}/invites", { params, body: { role: "viewer" } });
    await server.nobody.call("GET /api/invites/{code}", { params: { code } });
    const search = await owner.call("POST /api/plans/{id}/suggestions", {
      params,
      body: { intent: "complete", seconds: 3 },
    });
    const revision = () => owner.call("GET /api/revisions/{id}", { params: search });
    await until(async () => (await revision()).suggestion.progress !== null);
    const live = await owner.join(params.id);
    const change = live.paint(1, [0]);
    await new Promise((resolve) => live.provider.ws.once("pong", resolve).ping());

    expect(await server.kill("SIGTERM")).toBe(0);
    expect([await live.closed(), live.savedCount()]).toEqual(["restarting", 1]);
    server.closeClients();
    const { stdout, stderr } = server.output();
    const log = stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(log).toContainEqual(expect.objectContaining({ route: "GET /api/invites/{code}", status: 200 }));
    expect(log.filter(({ level }) => level !== "info")).toEqual([]);
    for (const secret of [owner.token, code, /#(\S+)/.exec(stdout)[1]]) expect(stderr).not.toContain(secret);

    await server.restart();
    expect((await owner.join(params.id)).list.toArray()).toEqual([change]);
    await until(async () => (await revision()).status === "open");
  });
});

test("a flag wins over its variable, and a bad setting is named without showing a secret", () => {
  expect(readSettings({ port: "81" }, { PORT: "82", WARDROOM_HOST: "::", DATABASE_URL: "" })).toMatchObject({
    port: 81,
    host: "::",
    databaseUrl: undefined,
  });
  expect(() => readSettings({ port: "eighty" }, {})).toThrow(/^--port cannot be "eighty": give a whole number/);
  expect(() => readSettings({}, { WARDROOM_PUBLIC_URL: "https://example.org/maps" })).toThrow(
    /^WARDROOM_PUBLIC_URL.*no path/,
  );
  expect(() => readSettings({}, { DATABASE_URL: "mysql://a:secret@b" })).toThrow(/^DATABASE_URL cannot be "…"/);
});

test("of many who ask for one folder at once, one gets it", async () => {
  const { data } = await untouched("pglite");
  const claims = await Promise.allSettled(Array.from({ length: 4 }, () => lockFolder(data)));
  const releases = claims.flatMap(({ value }) => value ?? []);
  expect(releases).toHaveLength(1);
  await releases[0]();
  expect(readdirSync(data)).toEqual([]);
});

test("a folder from a newer release is refused untouched", async () => {
  const database = await newDatabase();
  onTestFinished(database.remove);
  writeFileSync(join(database.data, "wardroom.json"), JSON.stringify({ format: currentFormat() + 1 }));
  const files = () =>
    readdirSync(database.data, { recursive: true }).map((name) => [name, statSync(join(database.data, name)).mtimeMs]);
  const before = files();
  await expect(startTestServer({ database, regions: [] })).rejects.toThrow(/newer Wardroom/);
  expect(files()).toEqual(before);
});

describe.skipIf(lacks("postgres"))("on PostgreSQL", () => {
  test("a database from a newer release is refused untouched", async () => {
    const database = await untouched("postgres");
    await (await openStorage(database)).close();
    await queryPostgres(database.databaseUrl, "insert into drizzle.__drizzle_migrations (hash) values ('later')");
    await expect(startTestServer({ database })).rejects.toThrow(/newer Wardroom/);
    await expect(backUp(database, join(database.data, "backup"))).rejects.toThrow(/newer Wardroom/);
    expect(await queryPostgres(database.databaseUrl, "select from pg_namespace where nspname = 'pgboss'")).toEqual([]);
  });

  test("a database that is not there is named, without its password", async () => {
    const database = await untouched("postgres");
    const url = new URL(`${database.databaseUrl}_missing`);
    url.password ||= "a-password";
    const { message } = await openStorage({ databaseUrl: url.href }).catch((error) => error);
    expect(message).toContain(`Cannot use the database at ${url.host}${url.pathname}`);
    expect(message).not.toContain(`:${url.password}@`);
  });
});
