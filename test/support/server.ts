import { existsSync } from "node:fs";
import { join } from "node:path";
import type { SiteRole } from "@wardroom/schema/roles";
import { eq } from "drizzle-orm";
import { readSettings } from "../../apps/server/src/operations/settings.ts";
import { people } from "../../apps/server/src/people/tables.ts";
import { startServer } from "../../apps/server/src/server.ts";
import { type DatabaseKind, newDatabase, type TestDatabase } from "./databases.ts";
import { writeSquareTown } from "./square-town.ts";
import { visitorsOf } from "./visitors.ts";

export interface TestServerOptions {
  /** A kind, for a new database that is removed on `stop`; or one from `newDatabase`, which is kept. */
  database?: DatabaseKind | TestDatabase;
  /** "square" is 16 blocks for 4 districts, and the quickest; "fictional" is the built-in city; else region files. */
  regions?: "square" | "fictional" | string[];
  /** As named in operations/settings.ts. */
  settings?: Record<string, unknown>;
  /** Print the first organiser's link and make the example proceeding, as a real start does. */
  runStartTasks?: boolean;
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** Written once, since another server may be reading it. */
const squareTownIn = (folder: string) =>
  existsSync(join(folder, "region.json")) ? join(folder, "region.json") : writeSquareTown(folder);

export async function prepare({ database = "pglite", regions = "square" }: TestServerOptions) {
  const place = typeof database === "string" ? await newDatabase(database) : database;
  const paths = regions === "square" ? [squareTownIn(place.data)] : regions === "fictional" ? [] : regions;
  return { place, paths, cleanUp: async () => void (place !== database && (await place.remove())) };
}

/** A real server in this process, on a free loopback port. */
export async function startTestServer(options: TestServerOptions = {}) {
  const { place, paths, cleanUp } = await prepare(options);
  const flags = { data: place.data, databaseUrl: place.databaseUrl, port: 0, logLevel: "error", ...options.settings };
  const printed: string[] = [];
  const running = await startServer(readSettings(flags, { WARDROOM_WEB_DIR: process.env.WARDROOM_WEB_DIR }), {
    regions: paths,
    print: (line) => printed.push(line),
    runStartTasks: options.runStartTasks ?? false,
  });
  const { url, services, settled } = running;
  const visitors = visitorsOf(url);
  const regionIds = (await services.regions.list()).map(({ id }) => id);

  return {
    ...visitors,
    url,
    services,
    settled,
    printed,
    database: place,
    regionId: regionIds[0],
    regionIds,
    /** Someone with a role and an email, but no password: hashing one is slow. */
    async account(role: SiteRole = "citizen", name = `A ${role}`) {
      const person = await visitors.guest(name);
      const email = `${person.id.toLowerCase()}@example.org`;
      await services.db.update(people).set({ role, email }).where(eq(people.id, person.id));
      return { ...person, email };
    },
    async stop() {
      visitors.closeClients();
      await running.stop();
      await cleanUp();
    },
  };
}
