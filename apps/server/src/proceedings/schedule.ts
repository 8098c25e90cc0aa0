import { InputError } from "@wardroom/schema/messages/input-error";
import { message } from "@wardroom/schema/messages/message";
import { type OpenPhase, PHASES, type Schedule } from "@wardroom/schema/proceeding/phases";
import { Refusal } from "../http/refusal.ts";
import { findFinalists } from "./entries/find-entries.ts";
import { giveNotice, type Sitting, updateProceeding } from "./sitting.ts";

const phaseName = (phase: OpenPhase) => message(`phase.${phase}`);

/** Dates must come in order and lie ahead. Those of `before` that have passed are history, and must stay. */
export function checkSchedule(schedule: Schedule, now: Date, before?: Schedule): void {
  PHASES.forEach((phase, position) => {
    if (before && new Date(before[phase]) <= now) {
      if (schedule[phase] !== before[phase]) throw new Refusal(409, "schedule.past", { phase: phaseName(phase) });
      return;
    }
    if (new Date(schedule[phase]) <= now) throw new InputError("schedule.notAhead", { phase: phaseName(phase) });
    const earlier = PHASES[position - 1];
    if (earlier && new Date(schedule[phase]) <= new Date(schedule[earlier])) {
      throw new InputError("schedule.outOfOrder", { phase: phaseName(phase), earlier: phaseName(earlier) });
    }
  });
}

/** The contest never outlasts the phase of public plans, since finalists are chosen in the open. */
async function storeSchedule(sitting: Sitting, schedule: Schedule): Promise<void> {
  const { contest } = sitting.proceeding;
  const outlasts = contest && new Date(contest.closesAt) > new Date(schedule.plans);
  await updateProceeding(sitting, { schedule, ...(outlasts && { contest: { ...contest, closesAt: schedule.plans } }) });
}

export async function reschedule(sitting: Sitting, staff: { id: string }, schedule: Schedule, reason?: string) {
  const before = sitting.proceeding.schedule;
  checkSchedule(schedule, sitting.now, before);
  await storeSchedule(sitting, schedule);
  const changes = PHASES.filter((phase) => schedule[phase] !== before[phase]).map((phase) =>
    message("notice.newDate", { phase: phaseName(phase), at: Date.parse(schedule[phase]) }),
  );
  if (changes.length > 0) await giveNotice(sitting, staff, message("notice.rescheduled", { changes }), { reason });
}

/** The caller names the phase, so that a second press cannot end the next one too. */
export async function endPhase(sitting: Sitting, staff: { id: string }, phase: OpenPhase): Promise<void> {
  if (sitting.phase === "closed") throw new Refusal(409, "proceeding.over");
  if (sitting.phase !== phase) throw new Refusal(409, "schedule.notThisPhase", { phase: phaseName(sitting.phase) });
  if (phase === "finalists" && (await findFinalists(sitting)).length === 0) throw new Refusal(409, "vote.noFinalists");
  await storeSchedule(sitting, { ...sitting.proceeding.schedule, [phase]: sitting.now.toISOString() });
  const words = phase === "rules" ? message("notice.adopted") : message("notice.ended", { phase: phaseName(phase) });
  await giveNotice(sitting, staff, words);
}
