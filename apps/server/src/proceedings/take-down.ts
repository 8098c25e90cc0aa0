import { message } from "@wardroom/schema/messages/message";
import { eq } from "drizzle-orm";
import { Refusal } from "../http/refusal.ts";
import { findEntry } from "./entries/find-entries.ts";
import { giveNotice, type Sitting } from "./sitting.ts";
import { communities, entries } from "./tables.ts";

/** Who took it down, and why, for the public log. An author's own withdrawal has none. */
interface Order {
  by: { id: string };
  reason: string;
}

export async function removeCommunity(sitting: Sitting, id: string, order?: Order): Promise<void> {
  if (order) await giveNotice(sitting, order.by, message("notice.communityRemoved"), { reason: order.reason });
  await sitting.db.update(communities).set({ removed: true }).where(eq(communities.id, id));
}

export async function removeEntry(sitting: Sitting, id: string, order?: Order): Promise<void> {
  if ((await findEntry(sitting, id)).finalist) throw new Refusal(409, "finalists.stay");
  if (order) await giveNotice(sitting, order.by, message("notice.entryRemoved"), { reason: order.reason });
  await sitting.db.update(entries).set({ removed: true }).where(eq(entries.id, id));
}
