import { packAssignment } from "@wardroom/schema/plan/assignment";
import type { Change } from "@wardroom/schema/plan/change";
import { PlanState } from "@wardroom/schema/plan/plan-state";
import type { CloseReason } from "@wardroom/schema/plan/socket";
import { remembered } from "../app/remembered.ts";

/** Work that the server would not take, kept until its author says what to do with it. */
export interface Rescue {
  /** Null once it has been handed to a draft, where it is drawn again unasked. */
  reason: CloseReason | null;
  /** The whole plan as it stood on this device, packed. */
  assignment: string;
  /** The units that the refused work moved. */
  units: number[];
}

export const rescueOf = (planId: string, userId: string | null) => remembered<Rescue>(`rescue:${planId}:${userId}`);

/** Null where the refused changes moved nothing. */
export function rescueFrom(state: PlanState, refused: Change[], reason: CloseReason): Rescue | null {
  const ids = new Set(refused.map(({ id }) => id));
  const { assignment, changes } = state;
  const without = new PlanState(
    assignment.length,
    changes.filter(({ id }) => !ids.has(id)),
  );
  const units = [...assignment.keys()].filter((unit) => assignment[unit] !== without.assignment[unit]);
  return units.length > 0 ? { reason, assignment: packAssignment(assignment), units } : null;
}
