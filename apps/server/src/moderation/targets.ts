import { ENTRY_KINDS, isContestEntry } from "@wardroom/schema/proceeding/contest";
import type { Decision } from "@wardroom/schema/routes/moderation";
import { and, eq, inArray } from "drizzle-orm";
import { comments } from "../comments/tables.ts";
import type { Db } from "../db/database.ts";
import { Refusal } from "../http/refusal.ts";
import { people } from "../people/tables.ts";
import { plans } from "../plans/tables.ts";
import { communities, entries } from "../proceedings/tables.ts";

type TargetKind = Decision["kind"];

/** Whatever a moderator decides about, as they see it. */
export interface Target {
  kind: TargetKind;
  id: string;
  text: string;
  author: { id: string; name: string };
  planId: string | null;
  proceedingId: string | null;
  /** Hidden, gone from its proceeding, or for a person blocked. */
  inForce: boolean;
  pending: boolean;
}

const author = { id: people.id, name: people.name };
const NOWHERE = { planId: null, proceedingId: null, pending: false };

const GALLERY_KINDS = ENTRY_KINDS.filter((kind) => !isContestEntry(kind));

const titled = <Row extends { name: string; words: string }>({ name, words, ...row }: Row) => ({
  ...NOWHERE,
  ...row,
  text: `${name}\n${words}`.trim(),
});

const READERS: Record<TargetKind, (db: Db, ids: string[]) => Promise<Omit<Target, "kind">[]>> = {
  async comment(db, ids) {
    const { id, text, planId, proceedingId, status } = comments;
    const rows = await db
      .select({ id, text, planId, proceedingId, status, author })
      .from(comments)
      .innerJoin(people, eq(people.id, comments.authorId))
      .where(inArray(id, ids));
    return rows.map(({ status, ...row }) => ({ ...row, inForce: status === "hidden", pending: status === "pending" }));
  },
  async plan(db, ids) {
    const rows = await db
      .select({ id: plans.id, text: plans.name, inForce: plans.hidden, author })
      .from(plans)
      .innerJoin(people, eq(people.id, plans.ownerId))
      .where(inArray(plans.id, ids));
    return rows.map((row) => ({ ...NOWHERE, ...row, planId: row.id }));
  },
  async community(db, ids) {
    const { id, name, description: words, proceedingId, removed: inForce } = communities;
    const rows = await db
      .select({ id, name, words, proceedingId, inForce, author })
      .from(communities)
      .innerJoin(people, eq(people.id, communities.authorId))
      .where(inArray(id, ids));
    return rows.map(titled);
  },
  /** Not a contest's entries: a report would show staff who is behind a sealed one. */
  async entry(db, ids) {
    const { id, name, statement: words, proceedingId, removed: inForce } = entries;
    const rows = await db
      .select({ id, name, words, proceedingId, inForce, author })
      .from(entries)
      .innerJoin(people, eq(people.id, entries.authorId))
      .where(and(inArray(id, ids), inArray(entries.kind, GALLERY_KINDS)));
    return rows.map(titled);
  },
  async person(db, ids) {
    const rows = await db
      .select({ ...author, blocked: people.blocked })
      .from(people)
      .where(inArray(people.id, ids));
    return rows.map(({ id, name, blocked }) => ({
      ...NOWHERE,
      id,
      text: name,
      author: { id, name },
      inForce: blocked,
    }));
  },
};

interface Reference {
  targetKind: TargetKind;
  targetId: string;
}

export const keyOf = ({ targetKind, targetId }: Reference): string => `${targetKind}:${targetId}`;

/** By `keyOf`; what no longer exists is left out. */
export async function readTargets(db: Db, references: Reference[]): Promise<Map<string, Target>> {
  const targets = new Map<string, Target>();
  for (const kind of new Set(references.map(({ targetKind }) => targetKind))) {
    const ids = new Set(references.filter(({ targetKind }) => targetKind === kind).map(({ targetId }) => targetId));
    for (const row of await READERS[kind](db, [...ids])) {
      targets.set(keyOf({ targetKind: kind, targetId: row.id }), { ...row, kind });
    }
  }
  return targets;
}

export async function findTarget(db: Db, kind: TargetKind, id: string): Promise<Target> {
  const [found] = await READERS[kind](db, [id]);
  if (!found) throw new Refusal(404, kind === "person" ? "people.unknown" : "access.notFound");
  return { ...found, kind };
}
