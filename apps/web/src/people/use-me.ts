import type { Person } from "@wardroom/schema/routes/people";
import { call } from "../api/call.ts";
import { queryClient, useApi } from "../api/query.ts";

/** Who is here: null for a visitor with no name yet, undefined until the server has said. */
export function useMe(): Person | null | undefined {
  return useApi("GET /api/me", undefined, { staleTime: 30_000 }).data?.person;
}

/** The same, for code outside components. */
export async function fetchMe(): Promise<Person | null> {
  const { person } = await queryClient.ensureQueryData({
    queryKey: ["api", "GET /api/me", undefined],
    queryFn: () => call("GET /api/me"),
  });
  return person;
}
