import { QueryClient, type UseQueryOptions, useMutation, useQuery } from "@tanstack/react-query";
import type { RouteKey } from "@wardroom/schema/routes/routes";
import { type Answer, ApiError, call, type Input, type InputArguments } from "./call.ts";

const isPassing = (error: Error) => error instanceof ApiError && (error.status === 0 || error.status >= 500);

export const queryClient = new QueryClient({
  defaultOptions: {
    // A meeting's network may have no internet behind it, so the browser's idea of "offline" must not hold requests.
    queries: {
      networkMode: "always",
      refetchOnReconnect: true,
      retry: (tries, error) => tries < 3 && isPassing(error),
    },
    mutations: { networkMode: "always" },
  },
});

/** Fetches again every route on screen whose path contains the topic, or all of them. */
export function refetch(topic = ""): Promise<void> {
  return queryClient.invalidateQueries({
    predicate: ({ queryKey: [kind, route] }) => kind === "api" && String(route).includes(topic),
  });
}

type Options<Key extends RouteKey> = Omit<UseQueryOptions<Answer<Key>>, "queryKey" | "queryFn">;

export function useApi<Key extends RouteKey>(
  key: Key,
  ...[input, options]: InputArguments<Key, [options?: Options<Key>]>
) {
  return useQuery<Answer<Key>>({
    queryKey: ["api", key, input],
    queryFn: ({ signal }) => call(key, input as Input<Key>, signal),
    ...options,
  });
}

/** A route that changes something. It counts as done once what is on screen has been fetched again. */
export function useAction<Key extends RouteKey>(key: Key) {
  return useMutation<Answer<Key>, Error, Input<Key>>({
    mutationFn: (input) => call(key, input),
    onSuccess: () => refetch(),
  });
}
