import { useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { useCallback } from "react";

type SearchParams = Record<string, string | undefined>;

/** The `$name` parts of the page's path. */
export function usePathParams(): Record<string, string> {
  return useParams({ strict: false });
}

/** The page's search parameters, and a way to change some of them; undefined removes one. */
export function useSearchParams(): [SearchParams, (changes: SearchParams, options?: { replace?: boolean }) => void] {
  const search: SearchParams = useSearch({ strict: false });
  const navigate = useNavigate();
  const change = useCallback(
    (changes: SearchParams, { replace = false } = {}) => {
      navigate({ to: ".", search: (now: SearchParams) => ({ ...now, ...changes }), replace, resetScroll: false });
    },
    [navigate],
  );
  return [search, change];
}
