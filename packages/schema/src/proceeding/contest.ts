export const ENTRY_KINDS = ["public", "refinement", "trial", "final"] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export interface Contest {
  closesAt: string;
  /** Measures, each with a leaderboard. */
  categories: string[];
}

export const isContestEntry = (kind: EntryKind): boolean => kind === "trial" || kind === "final";

/** Whether an entry's plan is still a secret. Every way of reaching a plan asks this. */
export function isSealed(kind: EntryKind, contest: Contest | null, now = new Date()): boolean {
  return isContestEntry(kind) && (!contest || now < new Date(contest.closesAt));
}
