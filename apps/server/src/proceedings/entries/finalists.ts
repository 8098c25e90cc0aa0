import { message } from "@wardroom/schema/messages/message";
import { MOST_FINALISTS } from "@wardroom/schema/proceeding/limits";
import { eq } from "drizzle-orm";
import { Refusal } from "../../http/refusal.ts";
import { listRounds } from "../rounds.ts";
import { giveNotice, type Sitting } from "../sitting.ts";
import { entries } from "../tables.ts";
import { findFinalists, findUnsealedEntry } from "./find-entries.ts";

export async function setFinalist(sitting: Sitting, staff: { id: string }, entryId: string, finalist: boolean) {
  if ((await listRounds(sitting)).length > 0) throw new Refusal(409, "finalists.fixed");
  const { name, score, finalist: already } = await findUnsealedEntry(sitting, entryId);
  if (finalist === already) return;
  if (finalist && !score.valid) throw new Refusal(409, "finalists.invalid", { name, flaw: score.problems[0].message });
  if (finalist && (await findFinalists(sitting)).length >= MOST_FINALISTS) {
    throw new Refusal(409, "finalists.tooMany", { most: MOST_FINALISTS });
  }
  await sitting.db.update(entries).set({ finalist }).where(eq(entries.id, entryId));
  await giveNotice(sitting, staff, message(finalist ? "notice.finalist" : "notice.notFinalist", { name }));
}
