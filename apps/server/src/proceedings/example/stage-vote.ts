import type { Services } from "../../services.ts";
import { setFinalist } from "../entries/finalists.ts";
import { answerPoll } from "../poll.ts";
import { castVote, openRound } from "../rounds.ts";
import { endPhase } from "../schedule.ts";
import { type Sitting, whileHeld } from "../sitting.ts";
import { CLERK, COUNCIL, RESIDENTS } from "./cast.ts";

/** Each member's choice among three finalists: no majority at first, then a run-off. */
const ROUNDS = [
  [0, 1, 0, 2, 1, 0, 1],
  [0, 1, 0, 0, 1, 0, 1],
];

export async function stageVote(services: Services, id: string, finalists: string[]): Promise<void> {
  const step = (work: (sitting: Sitting) => Promise<void>) => whileHeld(services, id, work);
  await step(async (sitting) => {
    for (const entryId of finalists) await setFinalist(sitting, CLERK, entryId, true);
    await endPhase(sitting, CLERK, "plans");
  });
  await step(async (sitting) => {
    for (const [at, resident] of RESIDENTS.entries()) await answerPoll(sitting, resident.id, finalists[at % 2]);
    await endPhase(sitting, CLERK, "finalists");
  });
  const roll = COUNCIL.map(({ id, name }) => ({ id, name }));
  await step((sitting) => openRound(sitting, CLERK, roll));
  for (const [round, choices] of ROUNDS.entries()) {
    await step(async (sitting) => {
      for (const [seat, choice] of choices.entries())
        await castVote(sitting, roll[seat].id, round + 1, finalists[choice]);
    });
  }
}
