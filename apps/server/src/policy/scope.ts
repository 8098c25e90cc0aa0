import { sql } from "drizzle-orm";
import { type Db, rowsOf } from "../db/database.ts";

/** The plan or proceeding whose people decide who may reach something. */
export type Scope = { planId: string; versionId?: string } | { proceedingId: string };

/** Each is the name of a table and of the collection under /api. */
const OF_A_PLAN = ["versions", "revisions"];
const OF_EITHER = ["threads", "comments"];

/** What a path's `{id}` belongs to: "site" if the path names nothing that belongs to anyone, undefined if it is gone. */
export async function findScope(db: Db, path: string, id = ""): Promise<Scope | "site" | undefined> {
  const collection = /^\/api\/([\w-]+)\/\{id\}/.exec(path)?.[1] ?? "";
  if (collection === "plans") return { planId: id };
  if (collection === "proceedings") return { proceedingId: id };
  if (![...OF_A_PLAN, ...OF_EITHER].includes(collection)) return "site";

  const proceeding = OF_EITHER.includes(collection) ? sql`proceeding_id` : sql`null`;
  const [row] = await rowsOf<{ plan: string | null; proceeding: string | null }>(
    db,
    sql`select plan_id as plan, ${proceeding} as proceeding from ${sql.identifier(collection)} where id = ${id}`,
  );
  if (row?.proceeding) return { proceedingId: row.proceeding };
  return row?.plan ? { planId: row.plan, versionId: collection === "versions" ? id : undefined } : undefined;
}
