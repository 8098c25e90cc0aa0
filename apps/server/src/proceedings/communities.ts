import { InputError } from "@wardroom/schema/messages/input-error";
import type { Community } from "@wardroom/schema/proceeding/proceeding";
import { and, eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import { Refusal } from "../http/refusal.ts";
import { people } from "../people/tables.ts";
import type { Sitting } from "./sitting.ts";
import { communities } from "./tables.ts";

export async function listCommunities({ db, proceeding }: Sitting): Promise<Community[]> {
  const { id, name, description, units, createdAt } = communities;
  const rows = await db
    .select({ id, name, description, units, createdAt, author: { id: people.id, name: people.name } })
    .from(communities)
    .innerJoin(people, eq(people.id, communities.authorId))
    .where(and(eq(communities.proceedingId, proceeding.id), eq(communities.removed, false)))
    .orderBy(createdAt, id);
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

export async function findCommunity(sitting: Sitting, id: string): Promise<Community> {
  const community = (await listCommunities(sitting)).find((listed) => listed.id === id);
  if (!community) throw new Refusal(404, "community.notFound");
  return community;
}

export async function addCommunity(
  { db, proceeding, book }: Sitting,
  author: { id: string },
  drawn: Pick<Community, "name" | "description" | "units">,
): Promise<string> {
  const count = book.region.ids.length;
  if (drawn.units.some((unit) => unit >= count)) throw new InputError("community.beyondRegion", { last: count - 1 });
  const units = [...new Set(drawn.units)].sort((a, b) => a - b);
  const id = nanoid(12);
  await db.insert(communities).values({ ...drawn, units, id, proceedingId: proceeding.id, authorId: author.id });
  return id;
}
