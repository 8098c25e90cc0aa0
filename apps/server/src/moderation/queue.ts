import type { LogEntry, QueueItem } from "@wardroom/schema/routes/moderation";
import { desc, eq } from "drizzle-orm";
import { comments } from "../comments/tables.ts";
import type { Db } from "../db/database.ts";
import { people } from "../people/tables.ts";
import { moderationLog, reports } from "./tables.ts";
import { keyOf, readTargets } from "./targets.ts";

const MOST_LISTED = 200;

/** What has been reported or awaits approval, oldest first. */
export async function moderationQueue(db: Db): Promise<QueueItem[]> {
  const { targetKind, targetId, reason, createdAt } = reports;
  const open = await db
    .select({ targetKind, targetId, reason, createdAt, reporter: people.name })
    .from(reports)
    .innerJoin(people, eq(people.id, reports.reporterId))
    .where(eq(reports.resolved, false))
    .orderBy(createdAt);
  const pending = await db
    .select({ targetId: comments.id, createdAt: comments.createdAt })
    .from(comments)
    .where(eq(comments.status, "pending"))
    .orderBy(comments.createdAt)
    .limit(MOST_LISTED);

  const byAge = [...open, ...pending.map((row) => ({ ...row, targetKind: "comment" as const }))].sort(
    (a, b) => a.createdAt.getTime() - b.createdAt.getTime(),
  );
  const waiting = [...new Map(byAge.map((row) => [keyOf(row), row])).values()].slice(0, MOST_LISTED);
  const targets = await readTargets(db, waiting);
  return waiting.flatMap((row) => {
    const target = targets.get(keyOf(row));
    const isGone = target?.inForce && (row.targetKind === "community" || row.targetKind === "entry");
    if (!target || isGone) return [];
    const { id, text, author, pending, planId, proceedingId } = target;
    const own = open
      .filter((report) => keyOf(report) === keyOf(row))
      .map(({ reason, reporter }) => ({ reason, reporter }));
    return [{ kind: row.targetKind, id, text, author, pending, planId, proceedingId, reports: own }];
  });
}

export async function latestDecisions(db: Db): Promise<LogEntry[]> {
  const { id, action, targetKind, targetId, reason, createdAt } = moderationLog;
  const rows = await db
    .select({ id, action, targetKind, targetId, reason, createdAt, moderator: people.name })
    .from(moderationLog)
    .innerJoin(people, eq(people.id, moderationLog.moderatorId))
    .orderBy(desc(createdAt))
    .limit(MOST_LISTED);
  const targets = await readTargets(db, rows);
  return rows.map((row) => {
    const { text = "", inForce = false } = targets.get(keyOf(row)) ?? {};
    return { ...row, text, inForce, createdAt: row.createdAt.toISOString() };
  });
}
