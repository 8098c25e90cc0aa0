/** "short": one plan leads, but without a majority of the roll, and there is no other left to drop. */
export const ROUND_OUTCOMES = ["adopted", "runoff", "tie", "short"] as const;
export type RoundOutcome = (typeof ROUND_OUTCOMES)[number];

export const majorityOf = (seats: number): number => Math.floor(seats / 2) + 1;

/**
 * Counts a round; a null choice is an abstention. A plan needs a majority of all seats. Failing that, the two leaders
 * and any level with them go to a run-off. `next` is the adopted plan, or the candidates of the next round.
 */
export function tally(
  candidates: string[],
  choices: (string | null)[],
  seats: number,
): { outcome: RoundOutcome; next: string[] } {
  const votesFor = (candidate: string) => choices.filter((choice) => choice === candidate).length;
  const [most, second = 0] = candidates.map(votesFor).sort((a, b) => b - a);
  if (most >= majorityOf(seats)) return { outcome: "adopted", next: candidates.filter((id) => votesFor(id) === most) };
  const next = candidates.filter((id) => votesFor(id) >= second);
  if (next.length < candidates.length) return { outcome: "runoff", next };
  return { outcome: most === second || candidates.length > 2 ? "tie" : "short", next };
}
