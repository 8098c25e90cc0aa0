import { useQueries } from "@tanstack/react-query";
import type { Figures } from "@wardroom/schema/proceeding/figures";
import type { Pool, PoolScores } from "@wardroom/schema/proceeding/pool";
import { useEffect, useState } from "react";
import { call } from "../../api/call.ts";
import { useApi } from "../../api/query.ts";
import { useProceeding } from "../use-proceeding.ts";

export interface PoolViewProps {
  pool: Pool;
  scores: PoolScores;
}

export const usePoolParams = (pool: Pool) => ({ ...useProceeding().params, poolId: pool.id });

export const figuresAt = ({ figures }: PoolScores, number: number): Figures =>
  Object.fromEntries(Object.entries(figures).map(([measure, column]) => [measure, column[number - 1]]));

/** Packed plans by number; undefined until they arrive. */
export function usePoolPlans(pool: Pool, numbers: number[]): Partial<Record<number, string>> {
  const input = { params: usePoolParams(pool), query: { numbers: numbers.join(",") } };
  const options = {
    enabled: numbers.length > 0,
    staleTime: Infinity,
    placeholderData: <Data>(earlier: Data) => earlier,
  };
  return useApi("GET /api/proceedings/{id}/pools/{poolId}/assignments", input, options).data ?? {};
}

export type PlaceQuery = { community: string } | { level: string; group: string };

/** For each place, the plans that keep it whole, once they are known. */
export function useKeepingWhole(pool: Pool, places: PlaceQuery[]) {
  const params = usePoolParams(pool);
  return useQueries({
    queries: places.map((query) => ({
      queryKey: ["keeping-whole", pool.id, pool.size, query],
      queryFn: async () =>
        new Set((await call("GET /api/proceedings/{id}/pools/{poolId}/keeping-whole", { params, query })).numbers),
      staleTime: Infinity,
    })),
    combine,
  });
}

function combine(results: { data?: Set<number>; isPending: boolean; error: Error | null }[]) {
  return {
    sets: results.flatMap(({ data }) => data ?? []),
    isPending: results.some(({ isPending }) => isPending),
    error: results.find(({ error }) => error)?.error,
  };
}

/** Long enough that dragging a slider asks for no plans until it rests. */
const REST_MS = 120;

export function useAtRest<Value>(value: Value): Value {
  const [rested, setRested] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setRested(value), REST_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return rested;
}
