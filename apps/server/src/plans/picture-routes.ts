import { createHash } from "node:crypto";
import { planSvg } from "@wardroom/engine/draw/svg";
import type { Assignment } from "@wardroom/engine/region/region";
import type { RegionBundle } from "@wardroom/engine/region/shapes";
import type { DistrictLabel } from "@wardroom/schema/plan/plan-state";
import type { Context } from "hono";
import { LRUCache } from "lru-cache";
import type { Feature } from "../http/api.ts";
import { findPlan } from "./find-plan.ts";
import { regionMap } from "./starting-point.ts";

const SIZES = { small: { size: 320, thumbnail: true }, large: { size: 760 } };

interface Picture {
  regionId: string;
  assignment: Assignment;
  labels?: ReadonlyMap<number, DistrictLabel>;
  size: keyof typeof SIZES;
}

export const pictureRoutes: Feature = (api, { db, regions, rooms }) => {
  const drawn = new LRUCache<string, string>({ maxSize: 32 * 2 ** 20, sizeCalculation: (svg) => svg.length });

  /** Browsers keep the picture but ask again each time, so that a loss of access also takes the picture away. */
  function answer(context: Context, bundle: RegionBundle, { regionId, assignment, labels, size }: Picture): Response {
    const about = JSON.stringify([regionId, size, [...(labels ?? [])]]);
    const etag = `"${createHash("sha1").update(about).update(assignment).digest("base64url")}"`;
    const headers = { etag, "cache-control": "private, no-cache", "content-type": "image/svg+xml" };
    if (context.req.header("if-none-match")?.includes(etag)) return context.body(null, 304, headers);
    const svg = drawn.get(etag) ?? planSvg(bundle, assignment, { ...SIZES[size], labels });
    drawn.set(etag, svg);
    return context.body(svg, 200, headers);
  }

  api.handle("GET /api/plans/{id}/map.svg", async ({ params, query: { size }, context }) => {
    const { regionId } = await findPlan(db, params.id);
    const bundle = await regions.get(regionId);
    const { assignment, labels } = await rooms.read(params.id);
    return answer(context, bundle, { regionId, assignment, labels, size });
  });

  api.handle("GET /api/regions/{id}/map.svg", async ({ params, query: { size, map }, context }) => {
    const bundle = await regions.get(params.id);
    const assignment = map ? regionMap(bundle.region, map) : new Uint16Array(bundle.region.ids.length);
    return answer(context, bundle, { regionId: params.id, assignment, size });
  });
};
