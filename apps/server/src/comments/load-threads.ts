import type { Assignment } from "@wardroom/engine/region/region";
import { isOnLivePlan, placeFingerprint } from "@wardroom/schema/comment/anchor";
import type { Scope, Thread } from "@wardroom/schema/comment/thread";
import { isStaff } from "@wardroom/schema/roles";
import { and, desc, eq, getTableColumns, inArray, type SQL, sql } from "drizzle-orm";
import type { Person } from "../people/person.ts";
import { people } from "../people/tables.ts";
import type { Services } from "../services.ts";
import { subjectOf } from "./find-thread.ts";
import { mapAt } from "./place.ts";
import { type CommentRow, comments, follows, supports, type ThreadRow, threads } from "./tables.ts";

/** Threads with all that any reader might be shown, so that one load can serve a whole room. */
export type LoadedThreads = Awaited<ReturnType<typeof loadThreads>>;

const { assignment, wordings, ...listedColumns } = getTableColumns(comments);

export async function loadThreads(services: Services, scope: Scope, filter: SQL | undefined, limit: number) {
  const { db } = services;
  const inScope =
    scope.planId === undefined ? eq(threads.proceedingId, scope.proceedingId) : eq(threads.planId, scope.planId);
  const found = await db
    .select({ thread: threads, resolver: people.name })
    .from(threads)
    .leftJoin(people, eq(people.id, threads.resolvedBy))
    .where(and(inScope, filter))
    .orderBy(desc(threads.createdAt), threads.id)
    .limit(limit + 1);
  const rows = found.slice(0, limit);
  const ids = rows.map(({ thread }) => thread.id);
  const supporters = sql<
    string[]
  >`array(select ${supports.personId} from ${supports} where ${supports.commentId} = ${comments.id})`;
  const said = await db
    .select({ ...listedColumns, authorName: people.name, supporters })
    .from(comments)
    .innerJoin(people, eq(people.id, comments.authorId))
    .where(inArray(comments.threadId, ids))
    .orderBy(comments.createdAt, comments.id);
  const commentsOf = new Map(ids.map((id) => [id, [] as typeof said]));
  for (const comment of said) commentsOf.get(comment.threadId)?.push(comment);
  const followers = await db
    .select()
    .from(follows)
    .where(inArray(follows.subjectId, [...ids, subjectOf(scope)]));
  const placeNow = placeReader(services, scope);
  const loaded = [];
  for (const { thread, resolver } of rows) {
    loaded.push({ ...thread, resolver, placeNow: await placeNow(thread), comments: commentsOf.get(thread.id) ?? [] });
  }
  return {
    threads: loaded,
    more: found.length > limit,
    choices: new Map(followers.map((row) => [`${row.personId} ${row.subjectId}`, row.following])),
  };
}

/** Reads each map once, however many threads are about it. */
function placeReader(services: Services, scope: Scope) {
  const maps = new Map<string, Assignment | null>();
  return async ({ anchor, units }: ThreadRow): Promise<number | null> => {
    const key = "id" in anchor && !isOnLivePlan(anchor) ? anchor.id : "";
    if (!maps.has(key)) maps.set(key, await mapAt(services, scope, anchor));
    const map = maps.get(key);
    return map ? placeFingerprint(anchor, units, map) : null;
  };
}

/** Undefined where the person has made no choice. */
export function followsBy({ choices }: LoadedThreads, person: Person | null, subjectId: string): boolean | undefined {
  return person ? choices.get(`${person.id} ${subjectId}`) : false;
}

export function mayRead(comment: Pick<CommentRow, "status" | "authorId">, person: Person | null): boolean {
  if (comment.status === "pending") return comment.authorId === person?.id || isStaff(person);
  return comment.status === "visible";
}

/** The threads as one reader sees them. A hidden comment leaves a marker; one that awaits approval leaves nothing. */
export function threadsFor(loaded: LoadedThreads, person: Person | null): Thread[] {
  return loaded.threads.flatMap((thread) => {
    const listed = thread.comments.filter((comment) => comment.status === "hidden" || mayRead(comment, person));
    if (listed.length === 0) return [];
    return {
      id: thread.id,
      planId: thread.planId,
      proceedingId: thread.proceedingId,
      anchor: thread.anchor,
      // Its starter typed the label too.
      label: mayRead(thread.comments[0], person) ? thread.label : null,
      units: thread.units,
      resolvedBy: thread.resolver,
      following: followsBy(loaded, person, thread.id) ?? false,
      placeNow: thread.placeNow,
      comments: listed.map((comment) => ({
        id: comment.id,
        author: { id: comment.authorId, name: comment.authorName },
        text: comment.status === "hidden" ? "" : comment.text,
        status: comment.status,
        createdAt: comment.createdAt.toISOString(),
        editedAt: comment.editedAt?.toISOString() ?? null,
        supporters: comment.supporters.length,
        supportedByMe: person !== null && comment.supporters.includes(person.id),
        placeThen: comment.placeThen,
      })),
    };
  });
}
