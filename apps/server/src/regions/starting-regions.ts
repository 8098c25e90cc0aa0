import { resolve } from "node:path";
import type { RegionOptions } from "@wardroom/engine/gis/load-region";
import { and, eq, inArray, notInArray } from "drizzle-orm";
import type { Services } from "../services.ts";
import { runImport } from "./run-import.ts";
import { regions } from "./tables.ts";

export const FICTIONAL_CITY = "fictional-city";
const ID_LENGTH = 16;

type Needs = Pick<Services, "db" | "regions" | "exclusively">;

/** A file's id is its fingerprint, so it is imported once however many servers start, and however often. */
async function loadFiles({ db, regions: store }: Needs, paths: string[], options: RegionOptions): Promise<string[]> {
  const { fingerprintRegion } = await import("@wardroom/engine/gis/load-region");
  const ids = new Set<string>();
  const now = Date.now();
  for (const path of paths) {
    const id = fingerprintRegion(path, options).slice(0, ID_LENGTH);
    if (ids.has(id)) continue;
    if ((await db.$count(regions, eq(regions.id, id))) === 0) {
      await store.add(await runImport("loadFile", { path, options }), { id });
    }
    const chosenAt = new Date(now - ids.size);
    await db
      .update(regions)
      .set({ listed: true, chosenAt, path: resolve(path) })
      .where(eq(regions.id, id));
    ids.add(id);
  }
  const fromTheseFiles = inArray(
    regions.path,
    paths.map((path) => resolve(path)),
  );
  await db
    .update(regions)
    .set({ listed: false })
    .where(and(fromTheseFiles, notInArray(regions.id, [...ids])));
  return [...ids];
}

/** Stores the regions that `--region` names and gives their ids. With none named or stored, the fictional city. */
export function loadStartingRegions(needs: Needs, paths: string[], options: RegionOptions = {}): Promise<string[]> {
  return needs.exclusively("regions", async () => {
    if (paths.length > 0) return loadFiles(needs, paths, options);
    const listed = await needs.regions.list();
    if (listed.length > 0) return listed.map(({ id }) => id);
    await needs.regions.add(await runImport("fictionalCity", {}), { id: FICTIONAL_CITY });
    await needs.db.update(regions).set({ listed: true }).where(eq(regions.id, FICTIONAL_CITY));
    return [FICTIONAL_CITY];
  });
}
