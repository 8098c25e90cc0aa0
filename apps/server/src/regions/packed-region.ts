import { promisify } from "node:util";
import { gunzip, gzipSync } from "node:zlib";
import { decodePart, encodePart, type RegionCore } from "@wardroom/engine/region/encoding";
import { populationOf } from "@wardroom/engine/region/region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import type { RegionSummary } from "@wardroom/schema/routes/region";

/** A region as it is stored, and as it passes between threads. */
export interface PackedRegion {
  summary: RegionSummary;
  core: Uint8Array;
  overlays: Uint8Array;
  blocks: Uint8Array;
}

const pack = (part: Parameters<typeof encodePart>[0]) => gzipSync(encodePart(part), { level: 9 });
export const inflate = promisify(gunzip);

export function packRegion({ region, shapes, findings, overlays, blocks }: RegionBundle): PackedRegion {
  const { name, districts, unitNoun, fictional, attribution } = region;
  return {
    summary: {
      ...{ name, districts, unitNoun, fictional, attribution },
      units: region.ids.length,
      population: populationOf(region),
      blocks: blocks?.ids.length ?? 0,
      plans: region.plans.map((plan) => plan.name),
    },
    core: pack({ region, shapes, findings }),
    overlays: pack(overlays),
    blocks: pack(blocks),
  };
}

export async function unpackRegion({ core, overlays, blocks }: PackedRegion): Promise<RegionBundle> {
  return {
    ...decodePart<RegionCore>(await inflate(core)),
    overlays: decodePart<RegionBundle["overlays"]>(await inflate(overlays)),
    blocks: decodePart<RegionBundle["blocks"]>(await inflate(blocks)),
  };
}
