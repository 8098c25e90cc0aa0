import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { carryPlan } from "@wardroom/engine/exchange/carry";
import { writePlan } from "@wardroom/engine/exchange/write-plan";
import { polygonsOf } from "@wardroom/engine/gis/geometry";
import { loadRegion } from "@wardroom/engine/gis/load-region";
import { mapshaper } from "@wardroom/engine/gis/mapshaper";
import { readPlanFile, readPlanFrom } from "@wardroom/engine/gis/read-plan";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { runSearch } from "@wardroom/engine/node/run-search";
import { populationOf } from "@wardroom/engine/region/region";
import { compileRules, defaultRules } from "@wardroom/engine/rules/rule-book";
import { afterAll, describe, expect, it } from "vitest";
import { packRegion } from "../apps/server/src/regions/packed-region.ts";
import { wardroom } from "./support/command.ts";
import { lacks, sharedPath } from "./support/needs.ts";
import { philadelphia } from "./support/philadelphia.ts";
import { writeSquareTown } from "./support/square-town.ts";
import { folderOf, found, refusalOf, regionOf } from "./support/town-files.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function roundTrip(bundle, assignment, format, byBlock = false) {
  const file = await writePlan({ bundle, assignment, rules: defaultRules(bundle.region), names: {}, byBlock }, format);
  return (await readPlanFrom(bundle, folderOf({ file }), "file")).assignment;
}
const differing = (one, other) => one.filter((district, unit) => district !== other[unit]).length;

/** What makes a polygon invalid to a GIS tool: a ring with no inside, and sides that cross. */
function faultsIn(districts) {
  const { importGeoJSON, buildTopology, findSegmentIntersections } = mapshaper().internal;
  const rings = districts.features.flatMap(({ geometry }) => polygonsOf(geometry).flat());
  const dataset = importGeoJSON(districts, {});
  buildTopology(dataset);
  return [...rings.filter((ring) => new Set(ring.map(String)).size < 3), ...findSegmentIntersections(dataset.arcs)];
}

it("converts a plan on the command line, once it is told what 0 means", async () => {
  const [town, plan, out] = [writeSquareTown(folder), join(folder, "plan.csv"), join(folder, "plan.txt")];
  writeFileSync(plan, "id,district\nb0,0\nb1,1\nb2,2\nb3,3");
  const convert = (...more) => wardroom("convert", town, plan, "--to", "census", "--out", out, ...more);
  expect(await convert()).toMatchObject({ status: 2, stderr: expect.stringContaining("--zero district") });
  expect((await convert("--zero", "district")).status).toBe(0);
  expect(readFileSync(out, "utf8")).toMatch(/^BLOCKID\|DISTRICT\nb0\|01\nb1\|02\nb2\|03\nb3\|04\nb4\|ZZ\n/);
});

describe.skipIf(lacks("shared"))("Philadelphia", () => {
  const source = (name) => sharedPath(`philadelphia/source/${name}`);

  it("has the same people in every division from the City's shapefile and the census blocks", async () => {
    const { region } = await philadelphia();
    const built = await loadRegion(source("divisions-2011.zip"), {
      id: "WARD_DIVSN",
      people: source("blocks-2010.csv"),
      districts: 10,
    });
    const byId = ({ ids, population }) => Object.fromEntries(ids.map((id, unit) => [id, population[unit]]));
    expect(byId(built.region)).toEqual(byId(region));

    const { assignment } = await readPlanFile(built, sharedPath("philadelphia/plans/council-2011.csv"));
    expect((await readPlanFile(built, source("council-2011.geojson"))).assignment).toEqual(assignment);
    expect(await roundTrip(built, assignment, "districtbuilder", true)).toEqual(assignment);
    expect(await refusalOf(readPlanFile(built, sharedPath("plan-files/districtr-lowell.csv")))).toBe(
      "planFile.elsewhere",
    );
  });

  it("carries the council map of 2022 from the 2010 divisions to those of 2020", async () => {
    const [earlier, later] = [await philadelphia(), await loadRegion(sharedPath("philadelphia-2020/region.json"))];
    expect([later.region.ids.length, populationOf(later.region)]).toEqual([1703, 1_603_797]);
    const { assignment } = carryPlan(earlier, { assignment: earlier.region.plans[2].assignment, names: {} }, later);
    expect(assignment).not.toContain(0);
    expect(differing(assignment, later.region.plans[0].assignment)).toBeLessThan(5);
  });

  it("reaches the page in under 300 KB", async () => {
    expect(packRegion(await philadelphia()).core.length).toBeLessThan(300_000);
  });
});

describe.skipIf(lacks("shared"))("another place", () => {
  it.each([
    ["IA_counties.zip", { districts: 4 }, 99, 3_046_355, 0],
    ["HI_precincts.zip", { id: "NAME", population: "TOTPOP", districts: 2 }, 260, 1_360_299, 6],
    ["sardinia_comuni.geojson", { districts: 5 }, 377, 1_639_362, 2],
    ["DenverCo_blocks.zip", { population: "TOTPOP20", districts: 11 }, 10_149, 715_522, 1],
  ])(
    "imports from %s, has a valid plan, and gets any plan back from its shapes",
    async (file, options, units, people, links) => {
      const bundle = await loadRegion(sharedPath(`regions/${file}`), options);
      const { region, shapes } = bundle;
      expect([region.ids.length, populationOf(region), shapes.links.length]).toEqual([units, people, links]);
      expect(Boolean(found(bundle, "links.proposed"))).toBe(links > 0);

      const rules = defaultRules(region);
      const problem = { region, rules, objective: { "cut-edges": 1 } };
      const { plans } = await runSearch({
        kind: "optimize",
        method: "anneal",
        problem,
        budget: { steps: 200_000, seed: 1, threads: 1 },
      });
      expect(scorePlan(compileRules(region, rules), plans[0]).valid).toBe(true);

      const exported = await writePlan({ bundle, assignment: plans[0], rules, names: {} }, "geojson");
      expect(faultsIn(JSON.parse(String(exported)))).toEqual([]);

      const scattered = plans[0].map((district, unit) => (unit < 300 ? unit % (region.districts + 1) : district));
      expect(differing(await roundTrip(bundle, scattered, "shapefile"), scattered)).toBe(0);
    },
  );
});

describe.skipIf(lacks("shared"))("a file that another tool wrote", () => {
  const textOf = (name) => readFileSync(sharedPath(`plan-files/${name}`), "utf8");
  const pairsIn = (name) =>
    name.endsWith("json")
      ? Object.entries(JSON.parse(textOf(name)).assignment)
      : textOf(name)
          .trim()
          .split(/\r?\n/)
          .slice(1)
          .map((row) => row.split(","));

  it.each([
    ["districtbuilder-de-head.csv", 0],
    ["districtr-lowell.csv", 1],
    ["districtr-lowell.json", 1],
    ["districtr-chicago-scalar.json", 1],
    ["districtr-v2-export.csv", 0],
    ["dra-rdapy-nc-precincts-head.csv", 0],
  ])("reads as it means: %s", async (name, shift) => {
    const pairs = pairsIn(name);
    const districts = pairs.map(([, district]) => Number(district) + shift);
    // Only the ids are real: the files come without their shapes.
    const nodes = pairs.map(([id]) => ({ id, pop: 1 }));
    const bundle = await regionOf(
      { graph: { nodes, links: [] } },
      { districts: Math.max(...districts), links: { propose: false } },
    );
    expect([...(await readPlanFile(bundle, sharedPath(`plan-files/${name}`))).assignment]).toEqual(districts);
  });
});
