import { useApi } from "../api/query.ts";
import { useMe } from "../people/use-me.ts";

const POLL_MS = 60_000;

export function useNews() {
  const me = useMe();
  return useApi("GET /api/news", undefined, { enabled: Boolean(me), staleTime: POLL_MS / 4, refetchInterval: POLL_MS });
}
