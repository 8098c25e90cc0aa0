import { describeFiles } from "@wardroom/engine/gis/describe-files";
import { expect, it } from "vitest";
import {
  BLOCKS,
  barePrecincts,
  box,
  collection,
  folderOf,
  IDS,
  lines,
  precincts,
  shape,
} from "../../../../../test/support/town-files.ts";
import { BLANK_REGION, guessRoles, roleOf, withRole } from "./roles.ts";

const { layers } = await describeFiles(
  folderOf({
    blocks: collection(BLOCKS.map(({ geoid, pop, outline }) => shape({ GEOID20: geoid, POP20: pop }, outline))),
    bare: collection(barePrecincts()),
    peopled: collection(precincts()),
    council: collection([0, 1, 2].map((row) => shape({ DISTRICT: row + 1 }, box(0, row, 4)))),
    parks: shape({ name: "Park" }, box(0, 0)),
    counts: lines([["id", "population"], ...IDS.map((id) => [id, 5])]),
    draft: lines([["id", "district"], ...IDS.map((id) => [id, id[1]])]),
    schools: "name,lon,lat\nSchool,-75,40",
  }),
);
const named = (...names) => names.map((name) => layers.find(({ file }) => file === name));

it.each([
  [{ blocks: "people", bare: "units", council: "plans" }, "POP20"],
  [{ blocks: "units", council: "plans", parks: "overlays" }, "POP20"],
  [{ counts: "people", bare: "units", draft: "plans", schools: "places" }, "population"],
  [{ parks: "overlays", peopled: "units" }, "pop"],
])("guesses %o", (roles, population) => {
  const given = named(...Object.keys(roles));
  const region = guessRoles(BLANK_REGION, given, given);
  expect(Object.fromEntries(given.map((layer) => [layer.file, roleOf(region, layer)]))).toEqual(roles);
  expect(region.units.population).toBe(population);
});

it("chooses the columns afresh when another file becomes the units", () => {
  const [blocks, bare] = named("blocks", "bare");
  const region = withRole(guessRoles(BLANK_REGION, layers, [blocks, bare]), layers, blocks, "units");
  expect(region).toMatchObject({
    units: { file: "blocks", id: "GEOID20", population: "POP20" },
    people: undefined,
    levels: [],
  });
});
