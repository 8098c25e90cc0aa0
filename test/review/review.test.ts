import { afterAll, beforeAll, describe } from "vitest";
import { databaseKinds } from "../support/databases.ts";
import { startTestServer, type TestServer } from "../support/server.ts";
import { draftCases } from "./draft-cases.ts";
import { historyCases } from "./history-cases.ts";
import { mergeCases } from "./merge-cases.ts";
import { intentCases, searchCases } from "./suggestion-cases.ts";

// One server for each database serves all the cases, since starting it costs more than they do.
describe.each(databaseKinds())("on %s", (database) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer({ database });
  });
  afterAll(() => server.stop());

  describe("a draft", () => draftCases(() => server));
  describe("a merge", () => mergeCases(() => server));
  describe("a plan's history", () => historyCases(() => server));
  describe("a search", () => searchCases(() => server));
  if (database === "pglite") describe("a suggestion", () => intentCases(() => server));
});
