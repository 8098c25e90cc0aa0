import { lossSign } from "./figures.ts";
import type { PoolScores } from "./pool.ts";

type Columns = PoolScores["figures"];

/** Plan numbers by one measure, best first. */
export function rankedBy(figures: Columns, measure: string): number[] {
  const [column, sign] = [figures[measure], lossSign(measure)];
  return column.map((_, at) => at + 1).sort((a, b) => (column[a - 1] - column[b - 1]) * sign);
}

/** Of some plans, given best first by `x`, those that no other beats on one measure without losing on the other. */
export function frontierOf(figures: Columns, byX: number[], x: string, y: string): number[] {
  const [xs, ys, sign] = [figures[x], figures[y], lossSign(y)];
  const frontier: number[] = [];
  for (const number of byX) {
    const last = frontier.at(-1);
    if (last !== undefined && (ys[number - 1] - ys[last - 1]) * sign >= 0) continue;
    if (last !== undefined && xs[number - 1] === xs[last - 1]) frontier.pop();
    frontier.push(number);
  }
  return frontier;
}

/** Pool scores are stored to six decimals, or as whole numbers when large. */
export const roundedFigure = (value = 0): number =>
  Math.abs(value) >= 1e5 ? Math.round(value) : Math.round(value * 1e6) / 1e6;

/** The shares of a pool's plans whose figure is below a value, and above it. */
export function standing(column: number[], value: number): { below: number; above: number } {
  const rounded = roundedFigure(value);
  const share = (counts: (other: number) => boolean) => column.filter(counts).length / column.length;
  return { below: share((other) => other < rounded), above: share((other) => other > rounded) };
}
