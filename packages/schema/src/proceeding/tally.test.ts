import fc from "fast-check";
import { expect, test } from "vitest";
import { tally } from "./tally.ts";

test.each([
  ["abc", "aab", 3, "adopted", "a"],
  ["abc", "aabbc", 5, "runoff", "ab"],
  ["abcd", "aabc", 5, "runoff", "abc"],
  ["abc", "abc", 3, "tie", "abc"],
  ["ab", "aabb", 4, "tie", "ab"],
  ["ab", "aab-", 4, "short", "ab"],
  ["a", "a", 3, "short", "a"],
])("among %s, the votes %s for %i seats end in: %s", (candidates, votes, seats, outcome, next) => {
  const choices = [...votes].map((vote) => (vote === "-" ? null : vote));
  expect(tally([...candidates], choices, seats)).toEqual({ outcome, next: [...next] });
});

test("a plan is adopted exactly when most seats chose it, and no plan goes on while one with more votes drops", () => {
  const candidates = [..."abcd"];
  const rolls = fc.array(fc.constantFrom(...candidates, null), { minLength: 1, maxLength: 9 });
  const property = fc.property(rolls, fc.nat(2), (choices, absent) => {
    const seats = choices.length + absent;
    const votes = (id: string) => choices.filter((choice) => choice === id).length;
    const { outcome, next } = tally(candidates, choices, seats);
    expect(outcome === "adopted").toBe(candidates.some((id) => votes(id) * 2 > seats));
    for (const dropped of candidates.filter((id) => !next.includes(id))) {
      expect(votes(dropped)).toBeLessThan(Math.min(...next.map(votes)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
