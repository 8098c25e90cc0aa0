import type { Scope } from "@wardroom/schema/comment/thread";
import { atLeast, isStaff } from "@wardroom/schema/roles";
import { and, eq, or, sql } from "drizzle-orm";
import type { Call, Feature } from "../http/api.ts";
import { Refusal } from "../http/refusal.ts";
import { planAccess } from "../policy/plan-access.ts";
import { findComment, findThread, scopeOf, subjectOf } from "./find-thread.ts";
import { followsBy, type LoadedThreads, loadThreads, mayRead, threadsFor } from "./load-threads.ts";
import { ownsPlan } from "./news.ts";
import { announceThreads, editComment, reply, startThread } from "./post.ts";
import { sharedLoads } from "./shared-loads.ts";
import { supports, threads } from "./tables.ts";

/** A revision's threads include those on its parts. */
function isAbout(key: string) {
  const parts = `${key.replace(/^revision:/, "part:")}:`;
  return or(eq(threads.anchorKey, key), sql`starts_with(${threads.anchorKey}, ${parts})`);
}

export const threadRoutes: Feature = (api, services) => {
  const { db } = services;
  const share = sharedLoads<LoadedThreads>();

  async function list(scope: Scope, { person, query: { about, limit } }: Call<"GET /api/plans/{id}/threads">) {
    const filter = about ? isAbout(about) : undefined;
    const loaded = await share(JSON.stringify([scope, about, limit]), () =>
      loadThreads(services, scope, filter, limit),
    );
    const following = followsBy(loaded, person, subjectOf(scope)) ?? (await ownsPlan(db, person, scope.planId));
    return { threads: threadsFor(loaded, person), more: loaded.more, following };
  }

  api.handle("GET /api/plans/{id}/threads", (call) => list({ planId: call.params.id }, call));
  api.handle("GET /api/proceedings/{id}/threads", (call) => list({ proceedingId: call.params.id }, call));
  api.handle("POST /api/plans/{id}/threads", ({ params, person, body }) =>
    startThread(services, person, { planId: params.id }, body),
  );
  api.handle("POST /api/proceedings/{id}/threads", ({ params, person, body }) =>
    startThread(services, person, { proceedingId: params.id }, body),
  );
  api.handle("POST /api/threads/{id}/comments", ({ params, person, body }) => reply(services, person, params.id, body));
  api.handle("PATCH /api/comments/{id}", ({ params, person, body }) =>
    editComment(services, person, params.id, body.text),
  );

  api.handle("PUT /api/threads/{id}/resolved", async ({ params, person, body }) => {
    const thread = await findThread(db, params.id);
    const runsIt = thread.planId
      ? atLeast((await planAccess(db, person, thread.planId)).role, "editor")
      : isStaff(person);
    if (!runsIt && thread.authorId !== person.id) throw new Refusal(403, "comment.cannotResolve");
    await db
      .update(threads)
      .set({ resolvedBy: body.resolved ? person.id : null })
      .where(eq(threads.id, thread.id));
    announceThreads(services, thread);
  });

  api.handle("GET /api/comments/{id}/thread", async ({ params, person }) => {
    const comment = await findComment(db, params.id);
    const loaded = await loadThreads(services, scopeOf(comment), eq(threads.id, comment.threadId), 1);
    const [thread] = threadsFor(loaded, person);
    if (!thread?.comments.some(({ id }) => id === comment.id)) throw new Refusal(404, "access.notFound");
    return thread;
  });

  api.handle("GET /api/comments/{id}/context", async ({ params, person }) => {
    const comment = await findComment(db, params.id);
    if (!mayRead(comment, person)) throw new Refusal(404, "access.notFound");
    return { wordings: comment.wordings, assignment: comment.assignment };
  });

  api.handle("PUT /api/comments/{id}/support", async ({ params, person, body }) => {
    const comment = await findComment(db, params.id);
    if (!mayRead(comment, person)) throw new Refusal(404, "access.notFound");
    const mine = and(eq(supports.commentId, comment.id), eq(supports.personId, person.id));
    if (!body.supported) await db.delete(supports).where(mine);
    else await db.insert(supports).values({ commentId: comment.id, personId: person.id }).onConflictDoNothing();
    announceThreads(services, comment);
  });
};
