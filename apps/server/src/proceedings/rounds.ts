import { message } from "@wardroom/schema/messages/message";
import { phaseAt } from "@wardroom/schema/proceeding/phases";
import type { Round } from "@wardroom/schema/proceeding/proceeding";
import { majorityOf, tally } from "@wardroom/schema/proceeding/tally";
import { and, eq, isNull } from "drizzle-orm";
import { Refusal } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import { findEntry, findFinalists } from "./entries/find-entries.ts";
import { giveNotice, type Sitting, updateProceeding, whileHeld } from "./sitting.ts";
import { proceedings, rounds, votes } from "./tables.ts";

export async function listRounds({ db, proceeding }: Sitting): Promise<Round[]> {
  const held = await db.select().from(rounds).where(eq(rounds.proceedingId, proceeding.id)).orderBy(rounds.number);
  const cast = await db.select().from(votes).where(eq(votes.proceedingId, proceeding.id)).orderBy(votes.createdAt);
  return held.map(({ number, candidates, voters, outcome, createdAt }) => ({
    ...{ number, candidates, voters, outcome },
    createdAt: createdAt.toISOString(),
    votes: cast
      .filter(({ round }) => round === number)
      .map(({ voterId, entryId, createdAt }) => ({ voterId, entryId, createdAt: createdAt.toISOString() })),
  }));
}

/** The first round is among the finalists; a later one repeats the round that decided nothing. */
export async function openRound(sitting: Sitting, staff: { id: string }, voters: Round["voters"]): Promise<void> {
  const last = (await listRounds(sitting)).at(-1);
  if (last && !last.outcome) throw new Refusal(409, "vote.roundOpen", { round: last.number });
  if (voters.length === 0) throw new Refusal(409, "vote.noCouncil");
  const finalists = await findFinalists(sitting);
  if (finalists.length === 0) throw new Refusal(409, "vote.noFinalists");
  const invalid = finalists.find(({ score }) => !score.valid);
  if (invalid) throw new Refusal(409, "vote.invalidFinalist", { name: invalid.name });
  const number = (last?.number ?? 0) + 1;
  const candidates = last?.candidates ?? finalists.map(({ id }) => id);
  await sitting.db.insert(rounds).values({ proceedingId: sitting.proceeding.id, number, candidates, voters });
  await giveNotice(sitting, staff, message("notice.roundOpened", { round: number, seats: voters.length }));
}

/** The caller names the round, so that a vote meant for one never lands in the run-off that follows it. */
async function requireRound(sitting: Sitting, number: number): Promise<Round> {
  const round = (await listRounds(sitting)).find((held) => held.number === number);
  if (!round) throw new Refusal(409, "vote.noSuchRound", { round: number });
  if (round.outcome) throw new Refusal(409, "vote.roundCounted", { round: number });
  return round;
}

export async function castVote(sitting: Sitting, voterId: string, number: number, entryId: string | null) {
  const round = await requireRound(sitting, number);
  if (!round.voters.some(({ id }) => id === voterId)) throw new Refusal(403, "vote.notOnRoll");
  if (round.votes.some((vote) => vote.voterId === voterId)) throw new Refusal(409, "vote.twice", { round: number });
  if (entryId !== null && !round.candidates.includes(entryId)) throw new Refusal(409, "vote.notCandidate");
  await sitting.db.insert(votes).values({ proceedingId: sitting.proceeding.id, round: number, voterId, entryId });
  if (round.votes.length + 1 === round.voters.length) await countRound(sitting, await requireRound(sitting, number));
}

export async function closeRound(sitting: Sitting, staff: { id: string }, number: number): Promise<void> {
  const round = await requireRound(sitting, number);
  const needed = majorityOf(round.voters.length);
  if (round.votes.length < needed) throw new Refusal(409, "vote.noQuorum", { cast: round.votes.length, needed });
  const absent = round.voters.length - round.votes.length;
  await giveNotice(sitting, staff, message("notice.roundClosed", { round: number, absent }));
  await countRound(sitting, round);
}

async function countRound(sitting: Sitting, { number, candidates, voters, votes: cast }: Round): Promise<void> {
  const { db, proceeding, phase, now } = sitting;
  const choices = cast.map(({ entryId }) => entryId);
  const { outcome, next } = tally(candidates, choices, voters.length);
  await db
    .update(rounds)
    .set({ outcome })
    .where(and(eq(rounds.proceedingId, proceeding.id), eq(rounds.number, number)));
  if (outcome === "adopted") {
    const { id, name } = await findEntry(sitting, next[0]);
    const vote = phase === "closed" ? proceeding.schedule.vote : now.toISOString();
    await updateProceeding(sitting, { adoptedId: id, schedule: { ...proceeding.schedule, vote } });
    const count = choices.filter((choice) => choice === id).length;
    return giveNotice(sitting, null, message("notice.planAdopted", { name, count, seats: voters.length }));
  }
  await giveNotice(sitting, null, message(`notice.round.${outcome}`, { round: number }));
  if (outcome === "runoff" && phase === "vote") {
    await db.insert(rounds).values({ proceedingId: proceeding.id, number: number + 1, candidates: next, voters });
  }
}

/** No timer watches the last date. A round that it left open is counted when someone next looks. */
export async function countOverdueRounds(services: Services): Promise<void> {
  const open = await services.db
    .select({ id: proceedings.id, schedule: proceedings.schedule })
    .from(rounds)
    .innerJoin(proceedings, eq(proceedings.id, rounds.proceedingId))
    .where(isNull(rounds.outcome));
  for (const { id } of open.filter(({ schedule }) => phaseAt(schedule, new Date()) === "closed")) {
    await whileHeld(services, id, async (sitting) => {
      const last = (await listRounds(sitting)).at(-1);
      if (last && !last.outcome) await countRound(sitting, last);
    });
  }
}
