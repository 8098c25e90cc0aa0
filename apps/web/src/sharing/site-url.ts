import { useApi } from "../api/query.ts";

const isLocal = (url: string) => /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(new URL(url).hostname);

/**
 * The address to give other people. Whoever runs the server often has it open as localhost, which would send a phone
 * to itself. `local` says that there is no better one.
 */
export function useSiteUrl(): { url: string; local: boolean } {
  const site = useApi("GET /api/site", undefined, { enabled: isLocal(location.origin), staleTime: 60_000 });
  const url = site.data && !isLocal(site.data.url) ? site.data.url : location.origin;
  return { url, local: !site.isLoading && isLocal(url) };
}
