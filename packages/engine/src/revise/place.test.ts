import { sayInEnglish } from "@wardroom/schema/messages/say";
import { expect, it } from "vitest";
import { drawnPlan, gridRegion } from "../../../../test/support/grid.ts";
import { describePlace, placeAround, placeLevel } from "./place.ts";

const told = (region, unit, before, after) =>
  describePlace(region, placeAround(region, unit), drawnPlan(before), drawnPlan(after)).map(sayInEnglish).join(" ");

it.each([
  ["111 222", "111 122", "Nothing changes in W1. It stays in District 1."],
  ["112 222", "112 122", "Nothing changes in W1. It stays divided between Districts 1 and 2."],
  [
    "111 222",
    "222 222",
    "All of W1, with 3 people, moves from District 1 to District 2. Afterwards it lies in District 2.",
  ],
  [
    "11. 222",
    "112 222",
    "1 of the 3 people in W1 moves into District 2. Afterwards it is divided between Districts 1 and 2.",
  ],
  [
    "11. 222",
    "... 222",
    "2 of the 3 people in W1 move from District 1 to no district. Afterwards it is in no district.",
  ],
])("tells a resident what going from %s to %s does", (before, after, words) => {
  expect(told(gridRegion(3, 2), 0, before, after)).toBe(words);
});

it("speaks of the unit itself where a region has no levels", () => {
  expect(told(gridRegion(2, 1, { levels: [] }), 1, "11", "12")).toMatch(/^All of square u1, with 1 person, moves/);
});

it("speaks of places with names before finer ones with numbers", () => {
  const level = (name, ...groupNames) => ({ name, groupNames });
  const [wards, tracts] = [level("ward", "1", "2", "3"), level("tract", "1.1", "1.2", "2.1", "2.2")];
  expect(placeLevel({ levels: [wards, level("neighborhood", "Docks", "Hill"), tracts] }).name).toBe("neighborhood");
  expect(placeLevel({ levels: [wards, tracts] }).name).toBe("tract");
});
