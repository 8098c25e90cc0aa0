import type { Db } from "../db/database.ts";

/** Each lane has its own slots, so that a quick job never waits behind a bulk one. */
export const LANES = ["quick", "bulk"] as const;
export type Lane = (typeof LANES)[number];

export interface Job {
  id: string;
  /**
   * Aborted with the reason "cancel" when someone cancels the job, or "shutdown" when this process is giving it up.
   * After "shutdown" the job runs again elsewhere: store no result.
   */
  signal: AbortSignal;
}

export interface JobOptions<Data> {
  lane: Lane;
  /** Called when the job has thrown, or lost its worker, too often to be tried again. */
  onFailure?(data: Data, error: unknown): Promise<void>;
}

/** Stored background work. A job whose worker dies runs again, so a second run must do no harm. */
export interface Jobs {
  define<Data>(name: string, options: JobOptions<Data>, run: (data: Data, job: Job) => Promise<void>): void;
  /** Gives the job's id. With `tx`, the job exists only if that transaction commits. */
  send(name: string, data: object, options?: { tx?: Db }): Promise<string>;
  /** Aborts the job's signal on whichever worker has it. A job that is still waiting never runs. */
  cancel(id: string): Promise<void>;
}
