import { anchorKey, placeFingerprint } from "@wardroom/schema/comment/anchor";
import type { NewComment, NewThread, Scope } from "@wardroom/schema/comment/thread";
import { packAssignment } from "@wardroom/schema/plan/assignment";
import { eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import { Refusal } from "../http/refusal.ts";
import { needsApproval } from "../moderation/approval.ts";
import type { Person } from "../people/person.ts";
import { spend } from "../people/spend.ts";
import type { Services } from "../services.ts";
import { findComment, findThread, scopeOf } from "./find-thread.ts";
import { mapAt, unitsAt } from "./place.ts";
import { comments, follows, type ThreadRow, threads } from "./tables.ts";

const MOST_WORDINGS = 50;

export function announceThreads({ rooms }: Services, { planId }: { planId?: string | null }): void {
  if (planId) rooms.announce(planId, "thread");
}

export async function startThread(services: Services, person: Person, scope: Scope, asked: NewThread) {
  const { anchor, label = null, commentId = nanoid() } = asked;
  const units = await unitsAt(services, scope, asked);
  // A thread takes its first comment's id, so that a request sent twice starts one thread.
  const thread = { id: commentId, ...scope, authorId: person.id, anchor, anchorKey: anchorKey(anchor), label, units };
  return post(services, person, scope, thread, { text: asked.text, commentId });
}

export async function reply(services: Services, person: Person, threadId: string, asked: NewComment) {
  const thread = await findThread(services.db, threadId);
  return post(services, person, scopeOf(thread), thread, asked);
}

async function post(
  services: Services,
  person: Person,
  scope: Scope,
  thread: Pick<ThreadRow, "id" | "authorId" | "anchor" | "anchorKey" | "label" | "units">,
  { text, commentId = nanoid() }: NewComment,
) {
  const { db } = services;
  const map = await mapAt(services, scope, thread.anchor);
  const status = (await needsApproval(db, person, scope)) ? "pending" : "visible";
  await spend(db, person, "comments");
  await db.transaction(async (tx) => {
    await tx
      .insert(threads)
      .values({ ...thread, ...scope })
      .onConflictDoNothing();
    await tx
      .insert(comments)
      .values({
        id: commentId,
        threadId: thread.id,
        ...scope,
        authorId: person.id,
        text,
        status,
        assignment: map && packAssignment(map),
        placeThen: map && placeFingerprint(thread.anchor, thread.units, map),
      })
      .onConflictDoNothing();
    const stored = await findComment(tx, commentId);
    const sameScope = stored.planId === (scope.planId ?? null) && stored.proceedingId === (scope.proceedingId ?? null);
    if (!sameScope || stored.authorId !== person.id || stored.threadId !== thread.id || stored.text !== text) {
      throw new Refusal(409, "comment.idTaken");
    }
    await tx
      .insert(follows)
      .values({ personId: person.id, subjectId: thread.id, following: true })
      .onConflictDoNothing();
  });
  announceThreads(services, scope);
  return { threadId: thread.id, commentId };
}

export async function editComment(services: Services, person: Person, id: string, text: string): Promise<void> {
  const { db } = services;
  const scope = scopeOf(await findComment(db, id));
  const waits = await needsApproval(db, person, scope);
  await spend(db, person, "comments");
  await db.transaction(async (tx) => {
    const [comment] = await tx.select().from(comments).where(eq(comments.id, id)).for("update");
    if (comment.authorId !== person.id) throw new Refusal(403, "comment.notYours");
    if (comment.status === "hidden") throw new Refusal(409, "comment.isHidden");
    if (comment.text === text) return;
    if (comment.wordings.length >= MOST_WORDINGS) throw new Refusal(409, "comment.editedTooOften");
    // Words that no moderator let through must not come out by way of the history.
    const shown = comment.status === "visible";
    const earlier = shown ? [{ text: comment.text, at: (comment.editedAt ?? comment.createdAt).toISOString() }] : [];
    await tx
      .update(comments)
      .set({
        text,
        wordings: [...comment.wordings, ...earlier],
        editedAt: new Date(),
        status: waits ? "pending" : comment.status,
      })
      .where(eq(comments.id, id));
  });
  announceThreads(services, scope);
}
