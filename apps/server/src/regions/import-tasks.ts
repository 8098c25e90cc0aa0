import type { PlanToWrite } from "@wardroom/engine/exchange/write-plan";
import { MemoryFolder } from "@wardroom/engine/gis/folder";
import { gatherFiles, type NamedBytes } from "@wardroom/engine/gis/gather-files";
import { loadRegion, type RegionOptions } from "@wardroom/engine/gis/load-region";
import { type PlanOptions, readPlanFrom } from "@wardroom/engine/gis/read-plan";
import type { PlanFormat } from "@wardroom/schema/plan-formats";
import type { RegionFile, Source } from "@wardroom/schema/region-file";
import { type PackedRegion, packRegion, unpackRegion } from "./packed-region.ts";

type PlanOfRegion = { region: PackedRegion; plan: Omit<PlanToWrite, "bundle"> };

/** All that reads or writes GIS files on a server. Each runs in a thread of its own, and loads only what it needs. */
export const importTasks = {
  async loadFile({ path, options }: { path: string; options: RegionOptions }) {
    return packRegion(await loadRegion(path, options));
  },

  async fictionalCity(_: object) {
    const { fictionalCity } = await import("@wardroom/engine/fictional/city");
    return packRegion(await fictionalCity());
  },

  async describeUploads({ files, hints }: { files: NamedBytes[]; hints: Source[] }) {
    const { describeFiles } = await import("@wardroom/engine/gis/describe-files");
    return describeFiles(gatherFiles(files), hints);
  },

  async buildFromUploads({ files, file }: { files: NamedBytes[]; file: RegionFile }) {
    const { buildRegion } = await import("@wardroom/engine/gis/build-region");
    return packRegion(await buildRegion(file, gatherFiles(files)));
  },

  async readPlan({ region, file, options }: { region: PackedRegion; file: NamedBytes; options: PlanOptions }) {
    return readPlanFrom(await unpackRegion(region), new MemoryFolder([file]), file[0], options);
  },

  async writePlan({ region, plan, format }: PlanOfRegion & { format: PlanFormat }) {
    const { writePlan } = await import("@wardroom/engine/exchange/write-plan");
    return writePlan({ ...plan, bundle: await unpackRegion(region) }, format);
  },

  async writeOutlines({ region, plans }: { region: PackedRegion; plans: PlanOfRegion["plan"][] }) {
    const { writePlan } = await import("@wardroom/engine/exchange/write-plan");
    const bundle = await unpackRegion(region);
    return Promise.all(plans.map((plan) => writePlan({ ...plan, bundle }, "geojson")));
  },

  async carryPlan({ region, plan, onto }: PlanOfRegion & { onto: PackedRegion }) {
    const { carryPlan } = await import("@wardroom/engine/exchange/carry");
    return carryPlan(await unpackRegion(region), plan, await unpackRegion(onto));
  },
};

export type ImportTasks = typeof importTasks;
