import { type Figures, lossSign } from "./figures.ts";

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

interface Ranked {
  kind: EntryKind;
  name: string;
  valid: boolean;
  figures: Figures;
}

export const teamKey = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");

/**
 * One row a team, best first: its final entry, or until it has one and while the contest is open, its best trial.
 * Equal figures share a rank.
 */
export function leaderboard<Entry extends Ranked>(entries: Entry[], measure: string, closed: boolean) {
  const decided = new Set(entries.filter(({ kind }) => kind === "final").map(({ name }) => teamKey(name)));
  const counts = ({ kind, name }: Entry) =>
    kind === "final" || (kind === "trial" && !closed && !decided.has(teamKey(name)));
  const loss = (entry: Entry) => entry.figures[measure] * lossSign(measure);
  const best = new Map<string, Entry>();
  const running = entries.filter((entry) => counts(entry) && entry.valid && measure in entry.figures);
  for (const entry of running.sort((a, b) => loss(a) - loss(b))) {
    if (!best.has(teamKey(entry.name))) best.set(teamKey(entry.name), entry);
  }
  const rows = [...best.values()];
  return rows.map((entry) => ({ entry, rank: rows.findIndex((other) => loss(other) === loss(entry)) + 1 }));
}
