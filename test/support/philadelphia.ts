import { loadRegion } from "@wardroom/engine/gis/load-region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import { sharedPath } from "./needs.ts";

export const PHILADELPHIA = sharedPath("philadelphia/region.json");

let loading: Promise<RegionBundle> | undefined;

/** Philadelphia in 2010, read once for each test file. Its `region.plans` are the council maps of 2000, 2011 and 2022. */
export function philadelphia() {
  loading ??= loadRegion(PHILADELPHIA);
  return loading;
}
