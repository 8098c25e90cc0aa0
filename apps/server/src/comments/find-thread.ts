import type { Scope } from "@wardroom/schema/comment/thread";
import { eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { type CommentRow, comments, type ThreadRow, threads } from "./tables.ts";

function found<Row>([row]: Row[]): Row {
  if (!row) throw new Refusal(404, "access.notFound");
  return row;
}

export async function findThread(db: Db, id: string): Promise<ThreadRow> {
  return found(await db.select().from(threads).where(eq(threads.id, id)));
}

export async function findComment(db: Db, id: string): Promise<CommentRow> {
  return found(await db.select().from(comments).where(eq(comments.id, id)));
}

export function scopeOf({ planId, proceedingId }: Pick<ThreadRow, "planId" | "proceedingId">): Scope {
  return planId ? { planId } : { proceedingId: proceedingId ?? "" };
}

export const subjectOf = (scope: Scope): string => scope.planId ?? scope.proceedingId;
