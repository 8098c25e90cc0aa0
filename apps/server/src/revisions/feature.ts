import type { Feature } from "../http/api.ts";
import { requirePlanAccess } from "../policy/policy.ts";
import { describeRevision, isUnsubmitted, listRevisions } from "./describe-revision.ts";
import { findRevision, findRevisionOfDraft } from "./find-revision.ts";
import { mergeRevision, revertMerges } from "./merge-revision.ts";
import { closeRevision, openDraft, proposeMoves, submitRevision } from "./propose.ts";
import { askForSuggestion, stopSuggestion } from "./suggest.ts";
import { defineSuggestionJob } from "./suggestion-job.ts";

export const revisionsFeature: Feature = (api, services) => {
  const { db } = services;
  defineSuggestionJob(services);

  api.handle("GET /api/plans/{id}/revisions", ({ params, person }) => listRevisions(db, params.id, person?.id));

  api.handle("GET /api/revisions/{id}", async ({ params, person }) => {
    const row = await findRevision(db, params.id);
    if (row.draftId && isUnsubmitted(row)) await requirePlanAccess(db, person, row.draftId, "view");
    return describeRevision(services, row);
  });

  api.handle("GET /api/plans/{id}/draft-revisions", async ({ params }) =>
    describeRevision(services, await findRevisionOfDraft(db, params.id)),
  );

  api.handle("POST /api/plans/{id}/drafts", ({ params, body, person }) => openDraft(services, params.id, person, body));

  api.handle("POST /api/plans/{id}/revisions", async ({ params, body, person }) => ({
    id: await proposeMoves(services, params.id, person, body),
  }));

  api.handle("POST /api/plans/{id}/suggestions", async ({ params, body, person }) => ({
    id: await askForSuggestion(services, params.id, person, body),
  }));

  api.handle("POST /api/revisions/{id}/stop", async ({ params: { id }, person }) => ({
    id,
    status: await stopSuggestion(services, id, person),
  }));

  api.handle("POST /api/revisions/{id}/submit", async ({ params: { id }, body, person }) => {
    await submitRevision(services, id, person, body);
    return { id, status: "open" as const };
  });

  api.handle("POST /api/revisions/{id}/withdraw", async ({ params: { id }, person }) => {
    await closeRevision(services, id, person, "withdrawn");
    return { id, status: "withdrawn" as const };
  });

  api.handle("POST /api/revisions/{id}/decline", async ({ params: { id }, body, person }) => {
    await closeRevision(services, id, person, "declined", body.reason);
    return { id, status: "declined" as const };
  });

  api.handle("POST /api/revisions/{id}/merge", async ({ params: { id }, body, person }) => ({
    id,
    ...(await mergeRevision(services, id, person.id, body)),
  }));

  api.handle("POST /api/revisions/{id}/revert", async ({ params: { id }, body, person }) => ({
    id,
    ...(await revertMerges(services, id, person.id, body.mergeId)),
  }));
};
