import type { Region } from "@wardroom/engine/region/region";
import type { Outcome } from "@wardroom/engine/search/search";
import { type Message, message } from "@wardroom/schema/messages/message";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { Suggestion } from "@wardroom/schema/suggestion";
import { eq } from "drizzle-orm";
import { nanoid } from "nanoid";
import type { Services } from "../services.ts";
import { lockRevision } from "./find-revision.ts";
import { proposalColumns } from "./proposal.ts";
import { type RevisionRow, revisions } from "./tables.ts";

type Proposal = Pick<RevisionRow, "proposed" | "peopleMoved">;

interface Ending extends Pick<Suggestion, "result" | "note"> {
  proposals: Proposal[];
  /** Used when there are no proposals. */
  answer: NonNullable<Suggestion["answer"]>;
}

const bestSoFar = ({ base, proposed, peopleMoved }: RevisionRow): Proposal[] =>
  proposed === base ? [] : [{ proposed, peopleMoved }];

const STOPPED_EARLY = { kind: "not-found", reason: message("suggest.stoppedEarly") } as const;

export function keepBestSoFar(services: Services, id: string): Promise<void> {
  return finish(services, id, (row) => ({ proposals: bestSoFar(row), answer: STOPPED_EARLY }));
}

export function failSuggestion(services: Services, id: string, reason: Message): Promise<void> {
  return finish(services, id, (row) => ({
    proposals: bestSoFar(row),
    note: reason,
    answer: { kind: "error", reason },
  }));
}

export function storeOutcome(services: Services, id: string, region: Region, outcome: Outcome): Promise<void> {
  const { method, objective, bound, optimal, seconds, steps, failure, note } = outcome;
  return finish(services, id, (row) => {
    const base = unpackAssignment(row.base);
    const found = outcome.plans
      .map((plan) => proposalColumns(region, base, plan))
      .filter(({ proposed }) => proposed !== row.base);
    const result = { method, objective, bound, optimal, seconds, steps };
    if (row.stopAsked && found.length === 0) return { result, proposals: bestSoFar(row), answer: STOPPED_EARLY };
    const kind = !failure || failure.nothingBetter ? "nothing-better" : failure.proved ? "impossible" : "not-found";
    const answer = { kind, reason: failure?.reason ?? message("suggest.alreadyBest") } as const;
    return {
      result,
      note,
      answer,
      proposals: row.suggestion?.request.intent === "alternatives" ? found : found.slice(0, 1),
    };
  });
}

/** Only the first ending counts: a stop, a second run of the job and the search itself may all arrive here. */
async function finish({ db, rooms }: Services, id: string, ending: (row: RevisionRow) => Ending): Promise<void> {
  const { planId } = await db.transaction(async (tx) => {
    const row = await lockRevision(tx, id);
    if (row.status !== "running" || !row.suggestion) return row;
    const { proposals, answer, ...found } = ending(row);
    const suggestion = { ...row.suggestion, ...found, progress: 1, stopped: row.stopAsked };
    const [first, ...others] = proposals.map((proposal, at) => ({
      ...proposal,
      status: "open" as const,
      suggestion: proposals.length > 1 ? { ...suggestion, alternative: { number: at + 1, of: id } } : suggestion,
    }));
    const none = {
      status: "failed",
      proposed: row.base,
      peopleMoved: 0,
      suggestion: { ...suggestion, answer },
    } as const;
    await tx
      .update(revisions)
      .set({ ...(first ?? none), edition: row.edition + 1 })
      .where(eq(revisions.id, id));
    if (others.length > 0)
      await tx.insert(revisions).values(others.map((other) => ({ ...row, ...other, id: nanoid(12) })));
    return row;
  });
  rooms.announce(planId, "revisions");
}
