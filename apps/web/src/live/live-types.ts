import type { Assignment } from "@wardroom/engine/region/region";
import type { DistrictLabel } from "@wardroom/schema/plan/plan-state";

/** The plan at one moment. Nothing in it changes later, and a part that an edit left alone keeps its identity. */
export interface Drawn {
  assignment: Assignment;
  locked: Uint8Array;
  closed: ReadonlySet<number>;
  labels: ReadonlyMap<number, DistrictLabel>;
  /** How many changes the plan has. */
  changeCount: number;
}
