import { describe, expect, it } from "vitest";
import {
  at,
  box,
  collection,
  found,
  IDS,
  precincts,
  refusalOf,
  regionOf,
  shape,
  warningsOf,
} from "../../../../test/support/town-files.ts";
import { edgesOf, neighborsOf } from "../region/graph.ts";
import { Random } from "../search/random.ts";

const town = (units, file = {}) => regionOf({ "town.json": collection(units) }, { tolerance: 1, ...file });
const extra = (id, coordinates, type?) => shape({ id, pop: 1 }, coordinates, type);
const neighbors = ({ region }, id) =>
  [...neighborsOf(region.graph, region.ids.indexOf(id))].map((unit) => region.ids[unit]);
const pairsOf = ({ region }) => edgesOf(region.graph).map(({ a, b }) => [a, b]);
const clean = await town(precincts());

describe("mending", () => {
  it.each([1, 2, 3, 4, 5])(
    "finds the same neighbours when every corner is a few centimetres off (seed %i)",
    async (seed) => {
      const random = new Random(seed);
      const units = precincts();
      for (const { geometry } of units) {
        const corners = geometry.coordinates[0]
          .slice(1)
          .map((point) => point.map((degrees) => degrees + random.next() * 2e-6));
        geometry.coordinates = [[...corners, corners[0]]];
      }
      const bundle = await town(units);
      expect(pairsOf(bundle)).toEqual(pairsOf(clean));
      expect(bundle.region.outerBorder[5]).toBe(0);
      expect(found(bundle, "mend.snapped").units).toHaveLength(12);
    },
  );

  it("finds a neighbour that shares no vertex, across a hairline", async () => {
    const bundle = await town([...precincts(), extra("side", box(4.0002, 0.5, 5, 1.5))]);
    expect(neighbors(bundle, "side")).toEqual(["0104", "0204"]);
    expect(bundle.shapes.links).toEqual([]);
  });

  it("mends an outline that crosses itself, and says so", async () => {
    const bowTie = [[at(4, 0), at(4, 1), at(5, 0), at(5, 1), at(4, 0)]];
    const bundle = await town([...precincts(), extra("bow", bowTie)]);
    expect(bundle.region.area[12] / clean.region.area[0]).toBeCloseTo(0.5, 2);
    expect(found(bundle, "mend.crossed").units).toEqual([12]);
  });

  it("takes rings that run either way, or are not closed", async () => {
    const units = precincts();
    units[5].geometry.coordinates[0].reverse().pop();
    expect((await town(units)).region.area[5]).toBeCloseTo(clean.region.area[5], 3);
  });

  it.each([true, false])("keeps a unit inside another (hole cut: %s)", async (cut) => {
    const units = [...precincts(), extra("inner", box(1.25, 1.25, 1.75, 1.75))];
    if (cut) units[5].geometry.coordinates.push(units[12].geometry.coordinates[0]);
    const bundle = await town(units);
    expect(neighbors(bundle, "inner")).toEqual(["0202"]);
    expect(bundle.region.area[5] / clean.region.area[5]).toBeCloseTo(0.75, 3);
    expect(found(bundle, "odd.enclosed").units).toEqual([12]);
    expect(warningsOf(bundle)).toEqual(cut ? [] : ["mend.overlaps"]);
  });

  it.each([
    [1100, 1100, "once"],
    [50, 1150, "summed"],
  ])("makes one unit of two features with one id, when asked (second piece: %i people)", async (pop, total, people) => {
    const bundle = await town([...precincts(), shape({ id: "0101", pop }, box(-1, 0))], { units: { merge: true } });
    expect([bundle.region.ids, bundle.region.population[0]]).toEqual([IDS, total]);
    expect(bundle.region.area[0] / clean.region.area[0]).toBeCloseTo(2, 3);
    expect(found(bundle, "units.merged")).toMatchObject({ units: [0], message: { values: { people } } });
  });

  it("leaves a lake open", async () => {
    const { region } = await town(precincts().toSpliced(5, 1));
    expect(region.area[1]).toBeCloseTo(clean.region.area[1], 0);
    expect(region.outerBorder[5]).toBeGreaterThan(1000);
  });

  it("keeps the people of a unit with no shape, and points out pieces", async () => {
    const twoPieces = extra("two", [box(4, 0), box(4, 2)], "MultiPolygon");
    twoPieces.properties.ward = "Côte";
    const bundle = await town([...precincts(), extra("none", null), twoPieces], {
      levels: [{ name: "ward", column: "ward" }],
    });
    expect(neighbors(bundle, "none")).toEqual(["0304"]);
    const keys = ["links.shapeless", "odd.multipart", "odd.brokenGroups", "odd.ungrouped"];
    expect(keys.map((key) => found(bundle, key).units)).toEqual([[12], [13], [13], [12]]);
  });
});

describe("islands", () => {
  const units = [...precincts(), extra("near", box(5, 1.2, 6, 1.8)), extra("far", box(8, 1.2, 9, 1.8))];

  it("are linked to the nearest land", async () => {
    const bundle = await town(units);
    expect(neighbors(bundle, "near")).toEqual(["0204", "far"]);
    expect(warningsOf(bundle)).toEqual(["links.proposed"]);
  });

  it("take the links that the file gives in place of those", async () => {
    const bundle = await town(units, {
      links: {
        add: [
          ["near", 104],
          ["far", "near"],
        ],
      },
    });
    expect(neighbors(bundle, "near")).toEqual(["0104", "far"]);
    expect(warningsOf(bundle)).toEqual([]);
  });

  it("stay apart once their link is cut, and a border can be cut too", async () => {
    const bundle = await town(units, {
      links: {
        cut: [
          ["far", "near"],
          ["0101", "0102"],
        ],
      },
    });
    expect(found(bundle, "links.apart").units).toEqual([13]);
    expect(neighbors(bundle, "0101")).toEqual(["0201"]);
    expect(await refusalOf(town(units, { links: { add: [["near", "nowhere"]] } }))).toBe("links.unknownUnit");
  });
});

it("takes barriers, overlays and places alike from files and from drawings", async () => {
  const river = [at(2, -1), at(2, 2)];
  const files = {
    "town.json": collection(precincts()),
    "river.json": shape({}, river, "LineString"),
    "park.json": shape({ name: "Park" }, box(0, 0)),
    "schools.csv": `name,lon,lat\nSchool,${at(1.5, 1.5)}\nElsewhere,${at(9, 9)}`,
  };
  const bundle = await regionOf(files, {
    barriers: [
      { name: "Filed", file: "river.json" },
      { name: "Drawn", lines: [river] },
    ],
    overlays: [
      { name: "Filed", file: "park.json" },
      { name: "Park", rings: [box(0, 0)[0].slice(0, -1)] },
    ],
    places: [{ file: "schools.csv" }, { name: "Library", at: at(3.5, 0.5) }],
  });
  const [filed, drawn] = bundle.region.barriers.map(({ crossings }) =>
    crossings.map(({ a, b }) => `${IDS[a]} ${IDS[b]}`),
  );
  expect(filed).toEqual(expect.arrayContaining(["0102 0103", "0202 0203"]));
  expect(filed).not.toContain("0302 0303");
  expect(drawn).toEqual(filed);
  expect(bundle.overlays[1].features).toEqual(bundle.overlays[0].features);
  expect(bundle.region.places.map(({ name, unit }) => [name, unit])).toEqual([
    ["School", 5],
    ["Library", 3],
  ]);
  expect(found(bundle, "features.placesOutside").points).toHaveLength(1);
});
