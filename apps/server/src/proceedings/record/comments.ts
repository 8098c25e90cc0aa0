import { and, eq, inArray, ne, or, sql } from "drizzle-orm";
import { comments, supports, threads } from "../../comments/tables.ts";
import { moderationLog } from "../../moderation/tables.ts";
import { people } from "../../people/tables.ts";
import type { Sitting } from "../sitting.ts";

const within = (table: typeof comments | typeof moderationLog, { proceeding }: Sitting, planIds: string[]) =>
  or(eq(table.proceedingId, proceeding.id), inArray(table.planId, planIds));

/** Those on the proceeding and on the plans named. A hidden comment keeps its place but not its words. */
export async function readComments(sitting: Sitting, planIds: string[]) {
  const { id, threadId, planId, text, status, wordings, createdAt } = comments;
  const supporters = sql<number>`(select count(*)::int from ${supports} where ${supports.commentId} = ${comments.id})`;
  const rows = await sitting.db
    .select({
      ...{ id, threadId, planId, text, status, wordings, createdAt, supporters },
      ...{ author: people.name, anchor: threads.anchor, label: threads.label },
    })
    .from(comments)
    .innerJoin(threads, eq(threads.id, threadId))
    .innerJoin(people, eq(people.id, comments.authorId))
    .where(and(within(comments, sitting, planIds), ne(status, "pending")))
    .orderBy(createdAt, id);
  // A thread takes the id of its first comment, whose author typed the label too.
  const visible = new Set(rows.filter((row) => row.status === "visible").map((row) => row.id));
  return rows.map((row) => ({
    ...row,
    ...(!visible.has(row.id) && { text: "", wordings: [] }),
    label: visible.has(row.threadId) ? row.label : null,
  }));
}

export function readModeration(sitting: Sitting, planIds: string[]) {
  const { action, targetKind, targetId, reason, createdAt } = moderationLog;
  const { db, proceeding } = sitting;
  const speakers = db.select({ id: comments.authorId }).from(comments).where(eq(comments.proceedingId, proceeding.id));
  return db
    .select({ createdAt, moderator: people.name, action, targetKind, targetId, reason })
    .from(moderationLog)
    .innerJoin(people, eq(people.id, moderationLog.moderatorId))
    .where(or(within(moderationLog, sitting, planIds), inArray(targetId, speakers)))
    .orderBy(createdAt);
}
