import type { ObjectiveMix } from "@wardroom/schema/objective";
import type { Region } from "../region/region.ts";

/** Compactness, as well as the region allows it to be measured. */
export function defaultObjective({ area }: Region): ObjectiveMix {
  return area.some((size) => size > 0) ? { schwartzberg: 1 } : { "cut-edges": 1 };
}
