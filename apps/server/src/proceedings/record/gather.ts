import type { ShownEntry } from "@wardroom/schema/proceeding/entry";
import type { Services } from "../../services.ts";
import { listCommunities } from "../communities.ts";
import { describeProceeding } from "../describe-proceeding.ts";
import { describeEntries, findEntries } from "../entries/find-entries.ts";
import { readPoll } from "../poll.ts";
import { describePools } from "../pools/find-pools.ts";
import { countOverdueRounds, listRounds } from "../rounds.ts";
import { readSitting } from "../sitting.ts";
import { readComments, readModeration } from "./comments.ts";
import { readHistories } from "./histories.ts";

export type PublicRecord = Awaited<ReturnType<typeof gatherRecord>>;

/** Everything about a proceeding that the public may see, oldest first. It is the same for every reader. */
export async function gatherRecord(services: Services, id: string) {
  await countOverdueRounds(services);
  const sitting = await readSitting(services, id);
  const entries = (await describeEntries(sitting)).reverse();
  const shown = entries.filter((entry): entry is ShownEntry => entry.shown !== null);
  const rows = await findEntries(sitting);
  const histories = await readHistories(sitting, rows);
  const publicPlanIds = histories.filter(({ isPublic }) => isPublic).map(({ planId }) => planId);
  return {
    sitting,
    proceeding: await describeProceeding(sitting),
    communities: await listCommunities(sitting),
    pools: (await describePools(sitting)).reverse(),
    entries,
    shown,
    scores: new Map(rows.filter((row) => shown.some(({ id }) => id === row.id)).map(({ id, score }) => [id, score])),
    histories,
    poll: (await readPoll(sitting)).answers,
    rounds: await listRounds(sitting),
    comments: await readComments(sitting, publicPlanIds),
    moderation: await readModeration(sitting, publicPlanIds),
  };
}
