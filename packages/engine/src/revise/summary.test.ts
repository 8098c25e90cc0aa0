import { sayInEnglish } from "@wardroom/schema/messages/say";
import { expect, it } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { scorePlan } from "../measures/scorer.ts";
import { compileRules } from "../rules/rule-book.ts";
import { movesBetween } from "./moves.ts";
import { summarise } from "./summary.ts";

function told(region, from, to) {
  const [base, proposed] = [drawnPlan(from), drawnPlan(to)];
  const book = compileRules(region);
  return summarise(region, movesBetween(base, proposed), scorePlan(book, base), scorePlan(book, proposed)).map(
    sayInEnglish,
  );
}

it("says who moves and what follows", () => {
  const region = gridRegion(4, 3, { population: new Float64Array(12).fill(1560) });
  region.levels[0].groupNames[1] = "Fishtown";
  expect(told(region, "1111 1111 2222", "1111 1122 2222")).toEqual([
    "Moves 3,120 people in Fishtown from District 1 to 2",
    "Districts 1 and 2 are now within tolerance",
    "Splits one more ward",
    "Districts are less compact",
    "The plan now meets every rule",
  ]);
});

it("speaks of unassigned land, broken districts and regions without levels", () => {
  expect(told(gridRegion(4, 1, { levels: [] }), "112.", "1.21")).toEqual(
    expect.arrayContaining([
      "Takes 1 person out of District 1, leaving them unassigned",
      "Puts 1 person in District 1",
      "District 1 is now in separate pieces",
    ]),
  );
});

it("sums up the smaller exchanges and the smaller places", () => {
  const sentences = told(gridRegion(3, 5, { districts: 3 }), "123 123 123 123 123", "231 231 212 212 213");
  expect(sentences[0]).toBe("Moves 5 people in W1, W2, and 3 other places from District 1 to 2");
  expect(sentences[3]).toBe("Moves 4 more people in 2 smaller exchanges");
});
