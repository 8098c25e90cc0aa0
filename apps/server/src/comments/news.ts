import type { NewsItem } from "@wardroom/schema/comment/thread";
import { and, eq, sql } from "drizzle-orm";
import { type Db, rowsOf } from "../db/database.ts";
import type { Person } from "../people/person.ts";
import { plans } from "../plans/tables.ts";
import { planAccess } from "../policy/plan-access.ts";
import { newsSeen } from "./tables.ts";

const MOST_ITEMS = 100;
const LONGEST_EXCERPT = 280;

/** An owner follows their plan until they say otherwise. */
export async function ownsPlan(db: Db, person: Person | null, planId: string | undefined): Promise<boolean> {
  if (!person || !planId) return false;
  return (await db.$count(plans, and(eq(plans.id, planId), eq(plans.ownerId, person.id)))) > 0;
}

interface Happening extends Pick<NewsItem, "kind" | "where" | "who" | "text"> {
  id: string;
  planId: string | null;
  /** Milliseconds since 1970. */
  at: number;
}

function happenings(db: Db, me: string): Promise<Happening[]> {
  return rowsOf<Happening>(
    db,
    sql`
    with followed as (
      select subject_id, since from follows where person_id = ${me} and following
      union all
      select id, created_at from plans where owner_id = ${me}
        and not exists (select from follows where person_id = ${me} and subject_id = plans.id)
    ), my_revisions as (
      select id, plan_id from revisions where author_id = ${me}
    ), heard as (
      select c.id from comments c join followed f on f.subject_id = c.thread_id and c.created_at >= f.since
      union select c.id from comments c join followed f on f.subject_id = c.plan_id and c.created_at >= f.since
      union select c.id from comments c join followed f on f.subject_id = c.proceeding_id and c.created_at >= f.since
      union select c.id from my_revisions r join threads t on t.plan_id = r.plan_id and t.anchor ->> 'id' = r.id
        join comments c on c.thread_id = t.id
    ), decided as (
      select 'merged' as kind, revision_id as id, merger_id as by, created_at as at from merges where reverted_by is null
      union all select 'declined', id, closed_by, closed_at from revisions where status = 'declined'
    ), happened as (
      select 'comment' as kind, c.id, plan_id, proceeding_id, author_id as by, text, created_at as at
        from heard join comments c using (id)
        where status = 'visible'
          and not exists (select from follows where person_id = ${me} and subject_id = c.thread_id and not following)
      union all
      select 'version', v.id, plan_id, null, author_id, message, created_at
        from versions v join followed f on f.subject_id = v.plan_id and v.created_at >= f.since where kind = 'saved'
      union all
      select 'revision', r.id, plan_id, null, author_id, title, created_at
        from revisions r join followed f on f.subject_id = r.plan_id and r.created_at >= f.since where status = 'open'
      union all
      select kind, r.id, plan_id, null, by, title, at from decided join revisions r using (id)
        where r.author_id = ${me} or exists (select from followed f where f.subject_id = r.plan_id and at >= f.since)
    )
    select h.kind, h.id, h.plan_id as "planId", coalesce(plans.name, proceedings.name) as "where", people.name as who,
      left(h.text, ${LONGEST_EXCERPT}::int) as text, (extract(epoch from h.at) * 1000)::float8 as at
    from happened h
      join people on people.id = h.by
      left join plans on plans.id = h.plan_id
      left join proceedings on proceedings.id = h.proceeding_id
    where h.by <> ${me}
    order by h.at desc limit ${MOST_ITEMS}`,
  );
}

function pathOf({ kind, id, planId }: Happening): string {
  if (kind === "comment") return `/comments/${id}`;
  return `/plans/${planId}?${kind === "version" ? "panel=history&version" : "panel=revisions&revision"}=${id}`;
}

/** What others did lately on the things a person follows, and can still see. */
export async function listNews(db: Db, person: Person): Promise<NewsItem[]> {
  const found = await happenings(db, person.id);
  const closed = new Set<string | null>();
  for (const planId of new Set(found.map((item) => item.planId))) {
    if (planId && !(await planAccess(db, person, planId)).role) closed.add(planId);
  }
  const [seen] = await db.select().from(newsSeen).where(eq(newsSeen.personId, person.id));
  return found
    .filter(({ planId }) => !closed.has(planId))
    .map((item) => {
      const { kind, where, who, text } = item;
      const at = new Date(item.at);
      return { kind, path: pathOf(item), where, who, text, at: at.toISOString(), unseen: !seen || at > seen.at };
    });
}
