import { setTimeout as sleep } from "node:timers/promises";
import { runSearch } from "@wardroom/engine/node/run-search";
import type { Assignment } from "@wardroom/engine/region/region";
import { LONGEST_SUGGESTION_SECONDS } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { and, eq, sql } from "drizzle-orm";
import type { Services } from "../services.ts";
import { ruledPlan } from "../versions/ruled-plan.ts";
import { findRevision } from "./find-revision.ts";
import { failSuggestion, keepBestSoFar, storeOutcome } from "./finish-suggestion.ts";
import { proposalColumns } from "./proposal.ts";
import { suggestionTask } from "./suggestion-task.ts";
import { revisions } from "./tables.ts";

export const SUGGESTION_JOB = "suggestion";

/** How often progress is stored, and a stop looked for. The first plan does not wait for its turn. */
const STORE_EVERY_MS = 400;
/** A search that is limited by steps alone still has to end. */
const OVERTIME_MS = (LONGEST_SUGGESTION_SECONDS + 5) * 1000;

export function defineSuggestionJob(services: Services): void {
  services.jobs.define<{ revisionId: string }>(
    SUGGESTION_JOB,
    { lane: "quick", onFailure: ({ revisionId }) => failSuggestion(services, revisionId, message("suggest.crashed")) },
    ({ revisionId }, { signal }) =>
      runSuggestion(services, revisionId, signal).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        return failSuggestion(services, revisionId, error.reason);
      }),
  );
}

async function runSuggestion(services: Services, id: string, jobSignal: AbortSignal): Promise<void> {
  const { status, suggestion, stopAsked, planId, base: packed } = await findRevision(services.db, id);
  if (status !== "running" || !suggestion) return;
  if (stopAsked) return keepBestSoFar(services, id);
  const { region } = (await ruledPlan(services, planId)).book;
  const base = unpackAssignment(packed);

  // After a restart the search begins again, and the stored best stands until it has come as far.
  const reached = suggestion.progress ?? 0;
  let fraction = 0;
  let unstored: Assignment | undefined;
  async function storeProgress(): Promise<boolean> {
    const best = fraction >= reached ? unstored : undefined;
    if (best) unstored = undefined;
    const [row] = await services.db
      .update(revisions)
      .set({
        suggestion: sql`jsonb_set(${revisions.suggestion}, '{progress}', to_jsonb(${Math.max(fraction, reached)}::float8))`,
        ...(best && { ...proposalColumns(region, base, best), edition: sql`${revisions.edition} + 1` }),
      })
      .where(and(eq(revisions.id, id), eq(revisions.status, "running")))
      .returning({ stopAsked: revisions.stopAsked });
    return row?.stopAsked === false;
  }

  const stop = new AbortController();
  const firstPlan = new AbortController();
  const deadline = Date.now() + OVERTIME_MS;
  const search = runSearch(suggestionTask(region, base, suggestion), {
    signal: stop.signal,
    background: true,
    onProgress(progress) {
      fraction = progress.fraction;
      unstored = progress.best ?? unstored;
      if (unstored) firstPlan.abort();
    },
  });
  const ended = search.then(
    () => true,
    () => true,
  );
  try {
    while (!jobSignal.aborted && Date.now() < deadline && (await storeProgress())) {
      const signal = firstPlan.signal.aborted ? undefined : firstPlan.signal;
      if (await Promise.race([ended, sleep(STORE_EVERY_MS, false, { signal }).catch(() => false)])) break;
    }
  } finally {
    stop.abort();
  }
  const outcome = await search;
  if (jobSignal.reason !== "shutdown") await storeOutcome(services, id, region, outcome);
}
