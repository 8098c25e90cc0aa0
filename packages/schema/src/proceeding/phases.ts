export const PHASES = ["rules", "pool", "plans", "finalists", "vote"] as const;
export type OpenPhase = (typeof PHASES)[number];
export type Phase = OpenPhase | "closed";

/** When each phase ends, as an ISO time. The next begins at that moment. */
export type Schedule = Record<OpenPhase, string>;

export function phaseAt(schedule: Schedule, now: Date): Phase {
  return PHASES.find((phase) => now < new Date(schedule[phase])) ?? "closed";
}

/** The phases in which each thing may be done. The server enforces this, and the page explains it. */
export const OPEN_IN = {
  draftRules: ["rules"],
  drawCommunity: ["rules"],
  amendRules: ["pool", "plans", "finalists"],
  // Staff try a pool while drafting, to see what the rules allow.
  makePool: ["rules", "pool", "plans"],
  publish: ["plans"],
  refine: ["plans", "finalists"],
  // Also in the vote until its first round opens, so that a missed date cannot leave nothing to vote on.
  pickFinalists: ["plans", "finalists", "vote"],
  poll: ["finalists"],
  vote: ["vote"],
  setContest: ["rules", "pool", "plans"],
  enterContest: ["pool", "plans"],
  remove: PHASES,
} as const satisfies Record<string, readonly OpenPhase[]>;

export type Act = keyof typeof OPEN_IN;

export function isOpen(act: Act, phase: Phase): boolean {
  return (OPEN_IN[act] as readonly Phase[]).includes(phase);
}
