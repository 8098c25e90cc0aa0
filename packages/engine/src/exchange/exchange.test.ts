import { PLAN_FORMAT_NAMES, PLAN_FORMATS } from "@wardroom/schema/plan-formats";
import fc from "fast-check";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import {
  BLOCKS,
  barePrecincts,
  blockTable,
  box,
  bytesOf,
  collection,
  converted,
  folderOf,
  found,
  IDS,
  lines,
  precincts,
  refusalOf,
  regionOf,
  shape,
  townWithBlocks,
  warningsOf,
  workbook,
} from "../../../../test/support/town-files.ts";
import { readPlanFrom } from "../gis/read-plan.ts";
import { defaultRules } from "../rules/rule-book.ts";
import { carryPlan } from "./carry.ts";
import { writePlan } from "./write-plan.ts";

const town = await townWithBlocks();
/** Each row of precincts is a district. */
const PLAN = IDS.map((id) => Number(id[1]));
const read = (file, options?, bundle = town) => readPlanFrom(bundle, folderOf({ plan: file }), "plan", options);
const write = (bundle, plan, format, more = {}) =>
  writePlan(
    { bundle, assignment: Uint16Array.from(plan), rules: defaultRules(bundle.region), names: {}, ...more },
    format,
  );
const rows = (spell = (district) => district, id = (text) => text) =>
  IDS.map((text, unit) => [id(text), spell(PLAN[unit])]);
const blockRows = (spell = (district) => district) =>
  BLOCKS.map(({ geoid }, block) => [geoid, spell(PLAN[block >> 1])]);
const csv = (body, header = ["id", "district"], delimiter = ",") => lines([header, ...body], delimiter);
const bands = [3, 1, 2].map((district) =>
  shape({ NAME: `Row ${district}`, DIST_NUM: district }, box(-1, district - 1.05, 5, district - 0.05)),
);

it.each(
  Object.entries({
    Wardroom: csv(rows()),
    DistrictBuilder: csv(blockRows(), ["BLOCKID", "DISTRICT"]),
    "classic DistrictBuilder": zipSync({ "plan.csv": bytesOf(lines(blockRows().map((row) => [...row, 1]))) }),
    "Districtr, as CSV": csv(
      rows((d) => d - 1),
      ['"id-town-town_precincts-3-Districts"', "assignment"],
    ),
    "Districtr, with its columns swapped": csv(
      rows((d) => d - 1).map((row) => row.reverse()),
      ["Assignment", "id-town-blocks-3-Districts"],
    ),
    "Districtr, with lists": { assignment: Object.fromEntries(rows((d) => [d - 1])) },
    "Districtr, with numbers": { assignment: Object.fromEntries(rows((d) => d - 1)), problem: { numberOfParts: 3 } },
    "Districtr v2": csv(blockRows().reverse(), ["geo_id", "zone"]),
    "Dave's Redistricting, with letters": csv(
      rows((d) => "ABC"[d - 1]),
      ["GEOID20", "District"],
    ),
    "the Census Bureau": csv(
      blockRows((d) => `001|00${d}`),
      ["BLOCKID", "COUNTYFP", "DISTRICT"],
      "|",
    ),
    Excel: await workbook([["Council plan"], [], ["Precinct", "Council district"], ...rows(Number, Number)]),
    "Excel, having dropped the blocks' zeros": await workbook([
      ["GEOID", "District"],
      ...blockRows().map(([id, d]) => [Number(id), d]),
    ]),
    "a table with no header": lines(rows()),
    "a table with the district first": csv(
      rows().map((row) => row.reverse()),
      ["DISTRICT", "Id"],
    ),
    "a table under a title of two cells": `Council plan,draft 2\n\n${csv(rows())}\n,\n`,
    "a table in UTF-16, with tabs and 3.0": iconv.encode(
      csv(
        rows((d) => `${d}.0`),
        undefined,
        "\t",
      ),
      "utf-16le",
      { addBOM: true },
    ),
    "a table with semicolons and 3,0": `\uFEFFsep=;\r\n${csv(
      rows(
        (d) => `${d},0`,
        (id) => `${Number(id)},0`,
      ),
      undefined,
      ";",
    )}`,
    "a table that says District 3": csv(rows((d) => `District ${d}`)),
    "an object of ids": Object.fromEntries(rows()),
    polygons: collection(bands),
    "a projected shapefile": zipSync(await converted(bands, "-proj EPSG:2272 -o plan.shp")),
    "the units' own layer": collection(
      precincts().map((unit, at) => ({ ...unit, properties: { ...unit.properties, CD: PLAN[at] } })),
    ),
  }),
)("reads a plan from %s", async (_, file) => {
  const plan = await read(file);
  expect([...plan.assignment]).toEqual(PLAN);
  expect(warningsOf(plan)).toEqual([]);
});

describe("district 0", () => {
  const fromZero = csv(rows((d) => d - 1));

  it("is asked about where it could be either", async () => {
    await expect(read(fromZero)).rejects.toMatchObject({ question: { choice: "zero" } });
    expect([...(await read(fromZero, { zero: "district" })).assignment]).toEqual(PLAN);
    expect([...(await read(fromZero, { zero: "unassigned" })).assignment]).toEqual(PLAN.map((d) => d - 1));
  });

  it("is unassigned for DistrictBuilder, and beside a full set of districts", async () => {
    expect(
      (
        await read(
          csv(
            rows((d) => d - 1),
            ["BLOCKID", "DISTRICT"],
          ),
        )
      ).districts,
    ).toBe(2);
    expect(found(await read(csv(rows().with(0, ["0101", 0]))), "planFile.unassigned").units).toEqual([0]);
  });
});

describe("what does not fit", () => {
  it("names a stray row and the unit that it leaves out", async () => {
    const plan = await read(csv(rows().with(3, ["0140", 1])));
    expect(found(plan, "planFile.unmatched").message.values.names).toEqual(['"0140"']);
    expect(found(plan, "planFile.unassigned").units).toEqual([3]);
  });

  it("takes the town's part of a state's file, and keeps the state's numbers as names", async () => {
    const others = Array.from({ length: 9000 }, (_, row) => [`0900300${String(row).padStart(8, "0")}`, row % 90]);
    const plan = await read(csv([...others, ...blockRows((d) => d + 40)], ["GEOID", "SLDLST"]));
    expect([...plan.assignment]).toEqual(PLAN);
    expect(plan.names).toEqual({ 1: "41", 2: "42", 3: "43" });
  });

  it("gives a divided unit to most of its people, and none of it to water", async () => {
    const plan = await read(
      csv(
        blockRows().with(1, [BLOCKS[1].geoid, 2]).with(22, [BLOCKS[22].geoid, "ZZ"]).with(23, [BLOCKS[23].geoid, "ZZ"]),
      ),
    );
    expect([...plan.assignment]).toEqual(PLAN.with(11, 0));
    expect(found(plan, "planFile.splitByBlocks")).toMatchObject({ units: [0], message: { values: { people: 275 } } });
  });

  it.each([
    ["planFile.elsewhere", csv(rows(Number, (id) => `77${id}`))],
    ["planFile.elsewhere", csv(blockRows().map(([id, d], row) => [row % 3 ? id : `${id}9`, d]))],
    ["ids.rounded", csv(blockRows().map(([, d]) => ["9.001E+13", d]))],
    ["planFile.repeated", csv([...rows(), ["101", 2]])],
    ["planFile.badDistrict", csv(rows().with(2, ["0103", "l"]))],
    [
      "planFile.badDistrict",
      csv([
        ["0101", 1],
        ["0102", 2.5],
      ]),
    ],
    ["planFile.badDistrict", csv(rows().with(2, ["0103", 70_000]))],
    [
      "planFile.whichColumn",
      csv(
        rows((d) => `${d},${d}`),
        ["id", "plan1", "plan2"],
      ),
    ],
    ["planFile.oneColumn", lines([["id"], ...IDS.map((id) => [id])])],
    ["planFile.shapesElsewhere", shape({ district: 1 }, box(50, 50))],
  ])("is refused as %s", async (key, file) => {
    expect(await refusalOf(read(file))).toBe(key);
  });

  it("gives a message or a plan, and never a crash, for any table or JSON", async () => {
    const cell = fc.oneof(
      fc.constantFrom(...IDS, "id", "district", "", '"', "0", "ZZ", "[1]", "1;2"),
      fc.nat(4),
      fc.string(),
    );
    const json = fc.record({
      assignment: fc.dictionary(fc.constantFrom(...IDS), fc.jsonValue()),
      parts: fc.jsonValue(),
    });
    const file = fc.oneof(
      fc.array(fc.array(cell, { maxLength: 3 })).map((table) => lines(table)),
      json,
      fc.json(),
    );
    const property = fc.asyncProperty(file, async (text) => {
      expect(await refusalOf(read(text))).toBeTypeOf("string");
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });
});

describe("an exported plan", async () => {
  // Ids that a spreadsheet would run or round, and units that hold no block.
  const odd = ["=1+1", "37021.10", "37021.1", 'a,"b"', "Śródmieście 1"].map((id, at) => shape({ id }, box(at, 3)));
  const files = { "town.json": collection([...barePrecincts(), ...odd]), "blocks.csv": blockTable() };
  const awkward = await regionOf(files, { people: { file: "blocks.csv" } });
  const ways = PLAN_FORMAT_NAMES.filter((format) => format !== "scores").flatMap((format) =>
    PLAN_FORMATS[format].lists
      ? [
          [format, false],
          [format, true],
        ]
      : [[format, false]],
  );

  it.each(ways)("imports to the same plan from %s (by block: %s)", async (format, byBlock) => {
    const plans = fc.array(fc.nat(3), { minLength: 17, maxLength: 17 }).filter((plan) => plan.some(Boolean));
    const property = fc.asyncProperty(plans, async (plan) => {
      const file = await write(awkward, plan, format, { byBlock });
      expect([...(await read(file, {}, awkward)).assignment]).toEqual(plan);
    });
    const partial = [Array(17).fill(2), Array(17).fill(0).with(5, 3), Array(17).fill(1).with(14, 0)];
    await fc.assert(property, { seed: 7, numRuns: 6, examples: partial.map((plan) => [plan]) });
  });

  it("keeps names and ids from running in a spreadsheet", async () => {
    expect(String(await write(awkward, Array(17).fill(1), "csv"))).toContain(`"'=1+1",1`);
    const [header, first, , , whole] = String(await write(town, PLAN, "scores", { names: { 1: "=cmd()" } })).split(
      "\n",
    );
    expect(header).toMatch(/^district,name,units,population,.*cut_edges/);
    expect(first).toMatch(/^1,"'=cmd\(\)",4,11000,/);
    expect(whole.split(",")[header.split(",").indexOf("cut_edges")]).toBe("8");
  });

  it("is, as a graph, the same region too", async () => {
    const { region } = await regionOf({ graph: await write(town, PLAN, "gerrychain") });
    for (const key of ["ids", "population", "area", "outerBorder", "graph"])
      expect(region[key]).toEqual(town.region[key]);
  });
});

it("carries a plan by place and not by id", async () => {
  const renumbered = precincts().map((unit, at) => ({ ...unit, properties: { id: IDS[11 - at], pop: 1 } }));
  const later = await regionOf({ later: collection([...renumbered, shape({ id: "new", pop: 1 }, box(4, 0))]) });
  const plan = { assignment: Uint16Array.from(PLAN), names: { 2: "Middle" } };
  const carried = carryPlan(town, plan, later);
  expect([[...carried.assignment], carried.names]).toEqual([[...PLAN, 0], plan.names]);
  const elsewhere = await regionOf({ elsewhere: shape({ id: "a", pop: 1 }, box(50, 50)) });
  expect(() => carryPlan(town, plan, elsewhere)).toThrow("do not overlap");
});
