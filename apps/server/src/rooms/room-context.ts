import type { Metrics } from "../operations/metrics.ts";
import type { Services } from "../services.ts";

export interface RoomContext extends Pick<Services, "db" | "bus" | "regions" | "log"> {
  metrics: Metrics;
  /** Whether other processes may be using the database. */
  shared: boolean;
}
