import type { Anchor } from "@wardroom/schema/comment/thread";
import { isSealed } from "@wardroom/schema/proceeding/contest";
import { and, eq } from "drizzle-orm";
import type { Db } from "../db/database.ts";
import { communities, entries, pools, proceedings } from "../proceedings/tables.ts";

/** Whether the anchor names something of this proceeding that the public can see. */
export async function isInProceeding(db: Db, proceedingId: string, anchor: Anchor): Promise<boolean> {
  if (anchor.kind === "rules") return true;
  if (!("id" in anchor)) return false;
  const within = (table: typeof pools | typeof communities | typeof entries) =>
    and(eq(table.id, anchor.id), eq(table.proceedingId, proceedingId));
  if (anchor.kind === "pool") return (await db.$count(pools, within(pools))) > 0;
  if (anchor.kind === "community") {
    return (await db.$count(communities, and(within(communities), eq(communities.removed, false)))) > 0;
  }
  if (anchor.kind !== "gallery" && anchor.kind !== "finalist") return false;
  const [entry] = await db
    .select({ kind: entries.kind, finalist: entries.finalist, contest: proceedings.contest })
    .from(entries)
    .innerJoin(proceedings, eq(proceedings.id, entries.proceedingId))
    .where(and(within(entries), eq(entries.removed, false)));
  return entry !== undefined && !isSealed(entry.kind, entry.contest) && (anchor.kind === "gallery" || entry.finalist);
}
