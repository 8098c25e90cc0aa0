import { loadRegion, type RegionOptions } from "@wardroom/engine/gis/load-region";
import { packRegion } from "./packed-region.ts";

/** All that reads or writes GIS files on a server. Each runs in a thread of its own. */
export const importTasks = {
  async loadFile({ path, options }: { path: string; options: RegionOptions }) {
    return packRegion(await loadRegion(path, options));
  },

  async fictionalCity(_: object) {
    const { fictionalCity } = await import("@wardroom/engine/fictional/city");
    return packRegion(await fictionalCity());
  },
};

export type ImportTasks = typeof importTasks;
