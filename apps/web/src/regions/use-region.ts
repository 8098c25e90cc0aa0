import { skipToken, useQuery } from "@tanstack/react-query";
import { decodePart, type RegionCore } from "@wardroom/engine/region/encoding";
import type { Overlay } from "@wardroom/engine/region/shapes";
import { ApiError, call } from "../api/call.ts";

interface Parts {
  data: RegionCore;
  overlays: Overlay[];
}

export async function fetchPart<Name extends keyof Parts>(part: Name, id: string): Promise<Parts[Name]> {
  const response = await call(part === "data" ? "GET /api/regions/{id}/data" : "GET /api/regions/{id}/overlays", {
    params: { id },
  });
  const bytes = await response.arrayBuffer().catch(() => {
    throw new ApiError(0, {});
  });
  return decodePart(new Uint8Array(bytes));
}

function usePart<Name extends keyof Parts>(part: Name, id: string | null | undefined) {
  return useQuery<Parts[Name]>({
    queryKey: ["region", part, id],
    queryFn: id ? () => fetchPart(part, id) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
  });
}

/** A region's units, shapes and findings. Nothing is fetched until there is an id. */
export const useRegion = (id: string | null | undefined) => usePart("data", id);

/** In the order of `shapes.overlayNames`. They are large, so pass the id only once one is switched on. */
export const useOverlays = (id: string | null | undefined) => usePart("overlays", id);
