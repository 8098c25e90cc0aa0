import type { Message } from "@wardroom/schema/messages/message";
import type { ObjectiveMix } from "@wardroom/schema/objective";
import type { Rules } from "@wardroom/schema/rules";
import type { Intent, Method, PoolMethod } from "@wardroom/schema/search-names";
import type { Assignment, Region } from "../region/region.ts";

/** What to search for, as plain data that can be posted to a worker. */
export interface Problem {
  region: Region;
  rules: Rules;
  objective: ObjectiveMix;
  /** The plan to start from, valid or not. Results keep the district numbers that overlap it most. */
  from?: Assignment;
  /** Units that keep their district in `from`. */
  locked?: number[];
  /** Districts that may neither gain nor lose a unit. */
  closed?: number[];
  /** The most people whose district may differ from `from`. */
  maxMoved?: number;
  /** The level that the `splits` objective counts; the region's first by default. */
  level?: string;
}

/** A search ends at the first limit that it meets. With `steps` and no `seconds` it is repeatable. */
export interface Budget {
  seconds?: number;
  steps?: number;
  seed: number;
  threads?: number;
  /** Stop once a valid plan's objective is this good. */
  target?: number;
}

export interface Progress {
  /** Of the budget, from 0 to 1. */
  fraction: number;
  /** The best valid plan so far, sent only when it improves, and its objective. */
  best?: Assignment;
  objective?: number;
  bound?: number;
  /** Distinct plans so far, when making a pool. */
  found?: number;
}

export interface Control {
  report(progress: Progress): void;
  cancelled(): boolean;
}

export interface Outcome {
  method: Method | PoolMethod;
  /** Valid plans, best first. */
  plans: Assignment[];
  /** The first plan's objective. */
  objective: number | null;
  bound: number | null;
  /** True only when proved. */
  optimal: boolean;
  /** Set when `plans` is empty: why, and whether that is proved or the budget ran out. */
  failure?: {
    proved: boolean;
    reason: Message;
    /** The plan given is as good as any found. */
    nothingBetter?: boolean;
  };
  /** What a person should know about a suggestion, such as a flaw that it could not mend. */
  note?: Message;
  /** For a count, as a decimal string. */
  count?: string;
  seconds: number;
  steps: number;
}

/** Every method has this shape. One that cannot honour a rule or an objective throws an InputError that says so. */
export type Search = (problem: Problem, budget: Budget, control: Control) => Promise<Outcome>;

export type Task = { problem: Problem; budget: Budget } & (
  | { kind: "optimize"; method?: Method; asPublished?: boolean }
  /** A big pool is made in chunks with one seed; `skip` is how many plans the chunks before this one were asked for. */
  | { kind: "pool"; count: number; skip?: number; method?: PoolMethod; asPublished?: boolean }
  | { kind: "count" }
  | { kind: "frontier" }
  /** The intent chooses the objective. `area` is the units to keep together; `count` the number of alternatives. */
  | { kind: "suggest"; intent: Intent; area?: number[]; count?: number }
);
