import { expect, it } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { alignPlans } from "./align.ts";
import { movesBetween } from "./moves.ts";

it.each([
  ["112233", "112233", 0, false],
  ["112233", "331122", 0, true],
  ["112233", "333122", 1, true],
  ["112233", "....11", 4, true],
  ["....11", "112233", 4, true],
])("leaves between %s and %s only the %i moves that are not renumbering", (first, second, moves, renumbered) => {
  const aligned = alignPlans(gridRegion(6, 1), drawnPlan(first), drawnPlan(second));
  expect(movesBetween(aligned.before, aligned.after)).toHaveLength(moves);
  expect(aligned.renumbered).toBe(renumbered);
});
