import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

/** A file of the reference data, which is read in place and never committed. */
export const sharedPath = (path = "") => join(process.env.WARDROOM_SHARED ?? join(projectRoot, "../shared"), path);

/** The headless shell comes first: it does the same work on half the CPU. */
export const chromiumPath = [
  process.env.CHROMIUM,
  ...["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  ),
].find((path) => path && existsSync(path));

/** A PostgreSQL server on which tests may create and drop databases. */
export const postgresUrl = process.env.TEST_DATABASE_URL;

const DEBIAN_POSTGRES = "/usr/lib/postgresql";

/** The folder of `initdb` and `postgres`, for tests that stop and start a cluster of their own. */
export const postgresPrograms = [
  ...(process.env.PATH ?? "").split(delimiter),
  ...(existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : []).map((major) =>
    join(DEBIAN_POSTGRES, major, "bin"),
  ),
].find((folder) => existsSync(join(folder, "initdb")));

const NEEDS = {
  shared: { present: existsSync(sharedPath("philadelphia")), cure: "the reference data in ../shared" },
  chromium: { present: Boolean(chromiumPath), cure: "Chromium, on PATH or named by CHROMIUM" },
  postgresPrograms: { present: Boolean(postgresPrograms), cure: "PostgreSQL's initdb, on PATH" },
  postgres: { present: Boolean(postgresUrl), cure: "PostgreSQL, named by TEST_DATABASE_URL" },
};

/** For `describe.skipIf(lacks("shared"))`. Says what is missing; with WARDROOM_NO_SKIPS set, that is a failure. */
export function lacks(...needs: (keyof typeof NEEDS)[]): boolean {
  const missing = needs.filter((need) => !NEEDS[need].present).map((need) => NEEDS[need].cure);
  if (missing.length === 0) return false;
  if (process.env.WARDROOM_NO_SKIPS) throw new Error(`This run needs ${missing.join(" and ")}.`);
  console.warn(`Skipping what needs ${missing.join(" and ")}.`);
  return true;
}
