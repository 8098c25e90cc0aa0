import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { type Contest, isContestEntry, isSealed, teamKey } from "@wardroom/schema/proceeding/contest";
import { measureName } from "@wardroom/schema/proceeding/figures";
import { Refusal } from "../http/refusal.ts";
import { findEntries } from "./entries/find-entries.ts";
import { giveNotice, requireOpen, type Sitting, updateProceeding } from "./sitting.ts";
import type { EntryRow } from "./tables.ts";
import { measuresOf, yardstick } from "./yardstick.ts";

function requireUnclosed({ proceeding: { contest }, now }: Sitting): void {
  if (!contest || isSealed("final", contest, now)) return;
  throw new Refusal(409, "contest.closed", { at: Date.parse(contest.closesAt) });
}

/** A contest that has closed has shown its plans, so it never opens again. */
export async function setContest(sitting: Sitting, staff: { id: string }, wanted: Contest): Promise<void> {
  requireUnclosed(sitting);
  const { schedule } = sitting.proceeding;
  const at = Date.parse(wanted.closesAt);
  if (at <= Math.max(sitting.now.getTime(), Date.parse(schedule.rules)) || at > Date.parse(schedule.plans)) {
    throw new InputError("contest.badDate", { first: Date.parse(schedule.rules), last: Date.parse(schedule.plans) });
  }
  const known = measuresOf(sitting, await yardstick(sitting));
  const unknown = wanted.categories.find((category) => !known.includes(category));
  if (unknown) throw new InputError("contest.unknownMeasure", { measure: unknown, known: known.join(", ") });
  const categories = [...new Set(wanted.categories)];
  await updateProceeding(sitting, { contest: { ...wanted, categories } });
  await giveNotice(sitting, staff, message("notice.contest", { at, categories: categories.map(measureName) }));
}

export async function closeContest(sitting: Sitting, staff: { id: string }): Promise<void> {
  const { contest } = sitting.proceeding;
  if (!contest) throw new Refusal(409, "contest.none");
  requireUnclosed(sitting);
  await updateProceeding(sitting, { contest: { ...contest, closesAt: sitting.now.toISOString() } });
  await giveNotice(sitting, staff, message("notice.contestClosed"));
}

export function requireContestOpen(sitting: Sitting): void {
  if (!sitting.proceeding.contest) throw new Refusal(409, "contest.none");
  requireUnclosed(sitting);
  requireOpen(sitting, "enterContest");
}

/** A team is its name. Whoever has posted for it, or paints in a plan that it has posted, belongs to it. */
export async function requireTeamMayEnter(sitting: Sitting, entry: Pick<EntryRow, "name" | "authorId" | "planId">) {
  const posted = (await findEntries(sitting)).filter(({ kind }) => isContestEntry(kind));
  const isOurs = ({ authorId, planId }: EntryRow) => authorId === entry.authorId || planId === entry.planId;
  const ofTeam = posted.filter(({ name }) => teamKey(name) === teamKey(entry.name));
  if (ofTeam.length > 0 && !ofTeam.some(isOurs)) throw new Refusal(409, "contest.teamTaken", { team: entry.name });
  const final = [...ofTeam, ...posted.filter(isOurs)].find(({ kind }) => kind === "final");
  if (final) throw new Refusal(409, "contest.alreadyFinal", { team: final.name });
}
