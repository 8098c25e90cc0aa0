import type { Assignment } from "@wardroom/engine/region/region";
import type { DistrictLabel } from "@wardroom/schema/plan/plan-state";
import type { CloseReason } from "@wardroom/schema/plan/socket";

/** The plan at one moment. Nothing in it changes later, and a part that an edit left alone keeps its identity. */
export interface Drawn {
  assignment: Assignment;
  locked: Uint8Array;
  closed: ReadonlySet<number>;
  labels: ReadonlyMap<number, DistrictLabel>;
  /** How many changes the plan has. */
  changeCount: number;
}

export interface LiveStatus {
  /** "saved" only once the server has stored all that this copy holds. "held" work waits for a pause to end. */
  save: "connecting" | "saved" | "saving" | "held" | "offline";
  /** There is a plan to show: the server's, or this device's copy of it. */
  ready: boolean;
  mayEdit: boolean;
  /** False where the browser stores nothing, so that unsaved work would go with the page. */
  keptOnDevice: boolean;
  /** Why the server last closed the socket, until it is open again. */
  reason: CloseReason | null;
  /** This copy is finished: "reset" wants a fresh one, "shut out" cannot have one. */
  ended: "reset" | "shut out" | null;
}
