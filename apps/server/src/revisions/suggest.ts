import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { SuggestionRequest } from "@wardroom/schema/suggestion";
import { and, eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import { Refusal } from "../http/refusal.ts";
import type { Person } from "../people/person.ts";
import { spend } from "../people/spend.ts";
import { requirePlanAccess } from "../policy/policy.ts";
import type { Services } from "../services.ts";
import { ruledPlan } from "../versions/ruled-plan.ts";
import { findRevision } from "./find-revision.ts";
import { keepBestSoFar } from "./finish-suggestion.ts";
import { proposalColumns } from "./proposal.ts";
import { SUGGESTION_JOB } from "./suggestion-job.ts";
import { suggestionTask } from "./suggestion-task.ts";
import { revisions } from "./tables.ts";

/** How long a search has to hand in its own result before the stored best is taken instead. */
const STOP_PATIENCE_MS = 2500;
const STOP_POLL_MS = 100;

export async function askForSuggestion(services: Services, planId: string, author: Person, request: SuggestionRequest) {
  const { db, rooms, jobs } = services;
  const { book, rules } = await ruledPlan(services, planId);
  const state = await rooms.read(planId);
  const base = state.assignment.slice();
  const suggestion = {
    request,
    rules,
    seed: request.seed ?? randomInt(2 ** 31 - 1),
    locked: [...base.keys()].filter((unit) => state.locked[unit]),
    closed: [...state.closed],
    progress: null,
  };
  // A request that cannot be run is refused now, and costs nothing.
  suggestionTask(book.region, base, suggestion);
  await spend(db, author, "searches");
  const id = nanoid(12);
  await db.transaction(async (tx) => {
    const proposal = proposalColumns(book.region, base, base);
    await tx.insert(revisions).values({ ...proposal, id, planId, authorId: author.id, status: "running", suggestion });
    await jobs.send(SUGGESTION_JOB, { revisionId: id }, { tx });
  });
  rooms.announce(planId, "revisions");
  return id;
}

/** Goes through the database, so it reaches a search on any server, and also ends one whose worker is gone. */
export async function stopSuggestion(services: Services, id: string, person: Person) {
  const { db } = services;
  let row = await findRevision(db, id);
  if (row.authorId !== person.id) await requirePlanAccess(db, person, row.planId, "edit");
  if (!row.suggestion) throw new Refusal(409, "revision.wrongStatus", { status: row.status });
  await db
    .update(revisions)
    .set({ stopAsked: true })
    .where(and(eq(revisions.id, id), eq(revisions.status, "running")));
  const deadline = Date.now() + (row.suggestion.progress === null ? 0 : STOP_PATIENCE_MS);
  while (row.status === "running" && Date.now() < deadline) {
    await sleep(STOP_POLL_MS);
    row = await findRevision(db, id);
  }
  await keepBestSoFar(services, id);
  return (await findRevision(db, id)).status;
}
