import { skipToken, useQuery } from "@tanstack/react-query";
import { decodePart, type RegionCore } from "@wardroom/engine/region/encoding";
import type { Overlay } from "@wardroom/engine/region/shapes";
import { ApiError, call } from "../api/call.ts";

function usePart<Part extends RegionCore | Overlay[]>(part: "data" | "overlays", id: string | null | undefined) {
  return useQuery({
    queryKey: ["region", part, id],
    queryFn: id
      ? async () => {
          const response = await call(`GET /api/regions/{id}/${part}`, { params: { id } });
          const bytes = await response.arrayBuffer().catch(() => {
            throw new ApiError(0, {});
          });
          return decodePart<Part>(new Uint8Array(bytes));
        }
      : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
  });
}

/** A region's units, shapes and findings. Nothing is fetched until there is an id. */
export const useRegion = (id: string | null | undefined) => usePart<RegionCore>("data", id);

/** In the order of `shapes.overlayNames`. They are large, so pass the id only once one is switched on. */
export const useOverlays = (id: string | null | undefined) => usePart<Overlay[]>("overlays", id);
