import { sql } from "drizzle-orm";
import { openVote, ROWS } from "../support/busy-town.ts";
import type { TestDatabase } from "../support/databases.ts";
import { startTestServer } from "../support/server.ts";

/** One write in so many fails as on a full disk, and does so at the commit, when the rest has been written. */
const FAILING_ONE_IN = { plan_updates: 17, merges: 3, votes: 3 };

export type Stage = Awaited<ReturnType<typeof setStage>>;

/** A shared plan, an open vote that `councilSize - 1` votes will not close, and writes that fail now and then. */
export async function setStage(database: TestDatabase, painterCount: number, councilSize: number) {
  const server = await startTestServer({ database });
  const staff = await server.account("organiser");
  const planId = await server.plan(staff, { csv: ROWS });
  const many = <Item>(length: number, make: () => Promise<Item>) => Promise.all(Array.from({ length }, make));
  const painters = await many(painterCount, () => server.member(staff, planId));
  const council = await many(councilSize, () => server.account("council"));
  const vote = await openVote(server, staff);

  const execute = (text: string) => server.services.db.execute(sql.raw(text));
  await execute(`create function fail_sometimes() returns trigger language plpgsql as $$ begin
    if nextval(tg_table_name || '_writes') % tg_argv[0]::int = 1 then raise disk_full; end if;
    return null;
  end $$`);
  for (const [table, oneIn] of Object.entries(FAILING_ONE_IN)) {
    await execute(`create sequence ${table}_writes`);
    await execute(`create constraint trigger failing after insert on ${table} initially deferred
      for each row execute function fail_sometimes(${oneIn})`);
  }
  await server.stop();
  return { staff, planId, painters, council, ...vote };
}
