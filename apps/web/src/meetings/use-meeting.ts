import { useApi } from "../api/query.ts";

/** The meeting that a plan or table is part of: null if none is running, undefined until the server has said. */
export function useMeeting(planId: string) {
  const query = useApi("GET /api/plans/{id}/meeting", { params: { id: planId } });
  // An answer kept from an earlier visit would send people back to a table that they have left.
  return query.isFetchedAfterMount ? query.data?.meeting : undefined;
}
