import type { Assignment, Region } from "@wardroom/engine/region/region";
import type { RegionShapes } from "@wardroom/engine/region/shapes";
import type { Entry, ShownEntry } from "@wardroom/schema/proceeding/entry";
import type { Act } from "@wardroom/schema/proceeding/phases";
import type { Proceeding } from "@wardroom/schema/proceeding/proceeding";
import { atLeast } from "@wardroom/schema/roles";
import { createContext, use } from "react";
import { useApi } from "../api/query.ts";
import { useMe } from "../people/use-me.ts";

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

export function usePlanInForce(): Assignment | undefined {
  const { region, proceeding } = useProceeding();
  return region.plans.find(({ name }) => name === proceeding.inForce?.name)?.assignment;
}

/** The visitor's own plans of this region, which they could put forward. */
export function useMyPlans() {
  const { regionId } = useProceeding().proceeding;
  const me = useMe();
  const { data } = useApi("GET /api/plans", undefined, { enabled: Boolean(me) });
  return data?.filter((plan) => plan.regionId === regionId && !plan.archived && atLeast(plan.role, "editor"));
}

export function usePlanScore(planId: string | undefined, version?: string) {
  const params = { ...useProceeding().params, planId: planId ?? "" };
  const options = { enabled: Boolean(planId), gcTime: 0 };
  return useApi("GET /api/proceedings/{id}/plans/{planId}/score", { params, query: { version } }, options);
}
