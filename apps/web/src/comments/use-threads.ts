import { keepPreviousData } from "@tanstack/react-query";
import { anchorKey } from "@wardroom/schema/comment/anchor";
import type { Scope, Thread } from "@wardroom/schema/comment/thread";
import { useMemo, useState } from "react";
import { useApi } from "../api/query.ts";

const PAGE = 200;
const MOST_THREADS = 10_000;
/** A plan's room says when its threads change; a proceeding has no room. */
const POLL_MS = 5000;

/** A plan's or proceeding's threads, newest first; with `about`, only those on one anchor. */
export function useThreads(scope: Scope, about?: string) {
  const [limit, setLimit] = useState(PAGE);
  const query = useApi(
    scope.planId ? "GET /api/plans/{id}/threads" : "GET /api/proceedings/{id}/threads",
    { params: { id: scope.planId ?? scope.proceedingId }, query: { about, limit } },
    { refetchInterval: scope.planId ? false : POLL_MS, placeholderData: limit > PAGE ? keepPreviousData : undefined },
  );
  return { query, showMore: () => setLimit(Math.min(limit * 2, MOST_THREADS)) };
}

export const countComments = ({ comments }: Thread): number => comments.filter(({ text }) => text !== "").length;

/** How many comments each thing has, by its anchor's key. */
export function useCommentCounts(scope: Scope): ReadonlyMap<string, number> {
  const threads = useThreads(scope).query.data?.threads;
  return useMemo(() => {
    const counts = new Map<string, number>();
    for (const thread of threads ?? []) {
      const key = anchorKey(thread.anchor);
      counts.set(key, (counts.get(key) ?? 0) + countComments(thread));
    }
    return counts;
  }, [threads]);
}
