import { expect, it } from "vitest";
import { findPlaces } from "./find-places.ts";

const level = (name, groupNames) => ({ name, groupNames, groupOf: Int32Array.from(groupNames.keys()) });
const region = {
  unitNoun: "division",
  ids: ["0105", "1505", "0501"],
  levels: [level("ward", ["15", "51", "5"]), level("neighborhood", ["Doña Ana", "St. Mary’s", "Anacostia"])],
  places: [{ name: "City Hall", unit: 1 }],
};

it.each([
  ["ward 5", ["Ward 5", "Ward 51"]],
  ["5", ["Ward 5", "Ward 51", "Ward 15", "Division 0105"]],
  ["DONA", ["Doña Ana"]],
  ["ana", ["Doña Ana", "Anacostia"]],
  ["st marys", ["St. Mary’s"]],
  [" hall ", ["City Hall"]],
  ["0501", ["Division 0501"]],
  ["(.*", []],
])("finds %j, whole words first, whatever the case, accents and punctuation", (text, names) => {
  expect(findPlaces(region, text, 4).map(({ name }) => name)).toEqual(names);
});
