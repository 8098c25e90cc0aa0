import type { Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import type { Entry, ShownEntry } from "@wardroom/schema/proceeding/entry";
import type { Act } from "@wardroom/schema/proceeding/phases";
import type { Proceeding } from "@wardroom/schema/proceeding/proceeding";
import { createContext, use } from "react";
import { useApi } from "../api/query.ts";

/** A proceeding has no live room, so its pages look again this often. */
export const FRESH = { refetchInterval: 15_000, staleTime: 2000 };

export interface OpenProceeding {
  proceeding: Proceeding;
  region: Region;
  shapes: RegionShapes;
  /** For its routes. */
  params: { id: string };
  /** Of its first page. */
  path: string;
  staff: boolean;
  isOpen(act: Act): boolean;
}

export const ProceedingContext = createContext<OpenProceeding | null>(null);

export function useProceeding(): OpenProceeding {
  const open = use(ProceedingContext);
  if (!open) throw new Error("This component belongs inside a proceeding's page.");
  return open;
}

export const useEntries = () => useApi("GET /api/proceedings/{id}/entries", { params: useProceeding().params }, FRESH);

export const useCommunities = () =>
  useApi("GET /api/proceedings/{id}/communities", { params: useProceeding().params }, FRESH);

export const usePools = () =>
  useApi(
    "GET /api/proceedings/{id}/pools",
    { params: useProceeding().params },
    {
      ...FRESH,
      refetchInterval: ({ state }) =>
        state.data?.some((pool) => pool.status === "running" || pool.rescoring) ? 1000 : FRESH.refetchInterval,
    },
  );

export const isShown = (entry: Entry): entry is ShownEntry => entry.shown !== null;

/** In the order in which they were published. */
export const finalistsOf = (entries: Entry[]): ShownEntry[] =>
  entries
    .filter(isShown)
    .filter(({ finalist }) => finalist)
    .reverse();
