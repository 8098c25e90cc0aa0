import type { Bounds, RegionShapes } from "@wardroom/engine/region/shapes";
import { boundsOfUnits } from "../map/unit-geometry.ts";

/** A resident has to recognise the part of town, however small the change. */
const LEAST_SHARE_OF_REGION = 0.3;

/** What to show of the map so that these units can be both seen and placed. */
export function surroundings(shapes: RegionShapes, units: readonly number[]): Bounds {
  const bounds = boundsOfUnits(shapes, units);
  const [across, up] = [0, 1].map((axis) => {
    const least = (shapes.bounds[axis + 2] - shapes.bounds[axis]) * LEAST_SHARE_OF_REGION;
    return Math.max(0, least - (bounds[axis + 2] - bounds[axis])) / 2;
  });
  return [bounds[0] - across, bounds[1] - up, bounds[2] + across, bounds[3] + up];
}
