import { expect, test } from "vitest";
import { lacks } from "../support/needs.ts";
import { runFaults } from "./run-faults.ts";

test("nothing promised is lost on PGlite, through kills, failing writes and dropped sockets", async () => {
  const { promised, retries } = await runFaults("pglite", 2, 1);
  expect(promised).toBeGreaterThan(40);
  expect(retries).toBeGreaterThan(0);
});

test.skipIf(lacks("postgresPrograms"))("nor on PostgreSQL, where a worker and the database die too", async () => {
  const { promised, ...faults } = await runFaults("postgres", 2, 1);
  expect(promised).toBeGreaterThan(40);
  expect(faults).toMatchObject({ workerKills: 1, databaseCrashes: 1 });
});
