import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { restore } from "../../apps/server/src/backup/restore.ts";
import { currentFormat } from "../../apps/server/src/db/migrations.ts";
import { storageFacts } from "../fixtures/storage-facts.ts";
import { newDatabase } from "../support/databases.ts";
import { readBack } from "../support/fill-installation.ts";
import { projectRoot } from "../support/needs.ts";
import { startTestServer } from "../support/server.ts";

const folder = join(projectRoot, "test/fixtures");
const stems = readdirSync(folder).flatMap((name) => /^(format-\d+)\.backup$/.exec(name)?.[1] ?? []);

test("today's format has a fixture; test/fixtures/make.ts makes one", () => {
  expect(stems).toContain(`format-${currentFormat()}`);
});

test.each(stems)("%s opens whole, and takes new work", async (stem) => {
  const { contents, found, migrations, postgresMajor } = JSON.parse(
    readFileSync(join(folder, `${stem}.expected`), "utf8"),
  );
  const database = await newDatabase("pglite", { untouched: true });
  onTestFinished(database.remove);
  await restore(database, join(folder, `${stem}.backup`));
  const server = await startTestServer({ database, regions: [] });
  onTestFinished(server.stop);

  const { clerk, found: foundNow } = await readBack(server, contents);
  // A later release may add fields.
  expect(foundNow).toMatchObject(found);
  const params = { id: contents.planId };
  const { id } = await clerk.call("POST /api/plans/{id}/versions", { params, body: { message: "Later" } });
  expect((await clerk.call("GET /api/plans/{id}/versions", { params }))[0].id).toBe(id);

  const now = storageFacts(database.data);
  expect(now.migrations.slice(0, migrations.length), "a released migration must never change").toEqual(migrations);
  expect(now.postgresMajor, "PGlite opens only folders of its own PostgreSQL version").toBe(postgresMajor);
});
