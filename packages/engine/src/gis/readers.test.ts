import { gzipSync } from "node:zlib";
import { MOST_UNITS } from "@wardroom/schema/limits";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import {
  bytesOf,
  collection,
  converted,
  folderOf,
  IDS,
  PEOPLE,
  precincts,
  refusalOf,
  regionOf,
  workbook,
} from "../../../../test/support/town-files.ts";
import { decodePart, encodePart } from "../region/encoding.ts";
import { describeFiles } from "./describe-files.ts";
import { gatherFiles } from "./gather-files.ts";

const geojson = JSON.stringify(collection(precincts()));
const shapefile = await converted(precincts(), "-proj EPSG:2272 -o town.shp");
const without = (files, ending) => Object.fromEntries(Object.entries(files).filter(([name]) => !name.endsWith(ending)));
const placemarks = precincts().map(
  ({ properties, geometry }) =>
    `<Placemark><ExtendedData>${Object.entries(properties)
      .map(([name, value]) => `<Data name="${name}"><value>${value}</value></Data>`)
      .join(
        "",
      )}</ExtendedData><Polygon><outerBoundaryIs><LinearRing><coordinates>${geometry.coordinates[0].join(" ")}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`,
);
const kml = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>${placemarks.join("")}</Document></kml>`;
const latin1 = await converted(precincts(), "-o town.shp encoding=latin1");
const mercator = JSON.parse((await converted(precincts(), "-proj webmercator -o town.json"))["town.json"].toString());
const levels = [{ name: "ward", column: "ward" }];
const clean = await regionOf({ "town.geojson": geojson }, { levels });

const SAME_TOWN = {
  "GeoJSON in UTF-16": { "town.geojson": iconv.encode(geojson, "utf-16le", { addBOM: true }) },
  "GeoJSON in a Windows code page": { "town.geojson": iconv.encode(geojson, "windows-1252") },
  "GeoJSON that names its projection": {
    "town.json": { ...mercator, crs: { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::3857" } } },
  },
  "gzipped GeoJSON": { "town.json.gz": gzipSync(geojson) },
  TopoJSON: await converted(precincts(), "-o town.json format=topojson no-quantization"),
  KML: { "town.kml": kml },
  KMZ: { "town.kmz": zipSync({ "doc.kml": bytesOf(kml) }) },
  "a loose shapefile in state-plane feet": shapefile,
  "a shapefile without its index": without(shapefile, "shx"),
  "a shapefile in Latin-1 that says nothing of it": without(latin1, "cpg"),
  "a shapefile whose .cpg file is out of date": { ...latin1, "town.cpg": "UTF-8" },
  "a shapefile zipped on a Mac, in a folder": {
    "town.zip": zipSync({
      data: shapefile,
      __MACOSX: { "._town.shp": bytesOf("junk") },
      "notes.txt": bytesOf("Read me"),
    }),
  },
};

it.each(Object.entries(SAME_TOWN))("reads the same town from %s", async (_, files) => {
  const { region } = await regionOf(files, { levels });
  expect(region.ids).toEqual(IDS);
  expect([...region.population]).toEqual(PEOPLE);
  expect(region.levels[0].groupNames).toEqual(["Côte", "Peña", "Süd"]);
  expect(region.graph.neighbors).toEqual(clean.region.graph.neighbors);
  expect(region.area[5] / clean.region.area[5]).toBeCloseTo(1, 5);
});

it("measures in true metres, and keeps corners apart from borders", () => {
  // A hundredth of a degree at 40° N is 853.9 m by 1,110.4 m.
  expect(clean.region.area[0] / (853.9 * 1110.4)).toBeCloseTo(1, 3);
  expect(clean.region.graph.neighbors.length / 2).toBe(17);
  expect(clean.region.corners.neighbors.length / 2).toBe(12);
});

it("follows the code page that a shapefile declares", async () => {
  const polish = precincts().map((unit) => ({ ...unit, properties: { ...unit.properties, ward: "Łódź" } }));
  const files = { ...(await converted(polish, "-o town.shp encoding=win1250")), "town.cpg": "ANSI 1250" };
  expect((await regionOf(files, { levels })).region.levels[0].groupNames).toEqual(["Łódź"]);
});

it("stores a region without changing a number", () => {
  const { region, shapes, findings } = clean;
  expect(decodePart(encodePart({ region, shapes, findings }))).toEqual({ region, shapes, findings });
});

describe("a file that cannot be used", async () => {
  const claimingGigabytes = Buffer.from(zipSync({ "town.json": bytesOf(geojson) }));
  claimingGigabytes.writeUInt32LE(1.1e9, claimingGigabytes.indexOf("PK\x01\x02") + 24);
  const claimingPoints = Buffer.from(shapefile["town.shp"]);
  claimingPoints.writeUInt32LE(2e9, 100 + 8 + 40);
  const farCell = unzipSync(
    await workbook([
      ["id", "pop"],
      ["a", 1],
    ]),
  );
  farCell["xl/worksheets/sheet1.xml"] = bytesOf(
    bytesOf(farCell["xl/worksheets/sheet1.xml"]).toString().replace('"B2"', '"XFD1048576"'),
  );
  const twice = collection([...precincts(), precincts()[0]]);

  it.each([
    ["gis.noCrs", without(shapefile, "prj")],
    ["gis.noDbf", without(shapefile, "dbf")],
    ["gis.damaged", { ...shapefile, "town.shp": shapefile["town.shp"].subarray(0, 500) }],
    ["gis.damaged", { ...shapefile, "town.shp": claimingPoints }],
    ["file.vastWorkbook", { "town.xlsx": zipSync(farCell) }],
    ["gis.wrongCrs", { ...latin1, "town.prj": shapefile["town.prj"] }],
    ["file.notJson", { "town.json": geojson.slice(0, -9) }],
    ["file.empty", { "town.json": "" }],
    ["file.unsupported", { "town.zip": "<!doctype html><title>Not found</title>" }],
    ["file.severalLayers", { "two.zip": zipSync({ "a.json": bytesOf(geojson), "b.json": bytesOf(geojson) }) }],
    ["zip.escapes", { "town.zip": zipSync({ "../town.json": bytesOf(geojson) }) }],
    ["zip.tooLarge", { "town.zip": claimingGigabytes }],
    ["units.duplicateId", { "town.json": twice }],
    ["units.noPolygons", { "town.csv": "id,pop\n1,2" }],
    ["units.tooMany", { "town.json": collection(Array(MOST_UNITS + 1).fill({ type: "Feature" })) }],
  ])("is refused as %s", async (key, files) => {
    expect(await refusalOf(regionOf(files))).toBe(key);
  });

  it("is read once its projection or its layer is named", async () => {
    const zipped = { "two.zip": zipSync({ "other.json": bytesOf(twice), ...without(shapefile, "prj") }) };
    const { region } = await regionOf(zipped, { units: { layer: "town", crs: "EPSG:2272" } });
    expect(region.area[5] / clean.region.area[5]).toBeCloseTo(1, 5);
  });

  it("gives a message or a region, and never a crash, whichever of its bytes are damaged", async () => {
    const samples = Object.values(SAME_TOWN).flatMap((files) => Object.keys(files).map((name) => ({ files, name })));
    const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("0129-.e")))), {
      minLength: 1,
      maxLength: 4,
    });
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.constantFrom(...samples), damage, async ({ files, name }, changes) => {
      const bytes = bytesOf(files[name]);
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      const outcome = await refusalOf(regionOf({ ...files, [name]: bytes }));
      expect(outcome).toBeTypeOf("string");
      outcomes.add(outcome);
    });
    await fc.assert(property, { seed: 7, numRuns: 120, endOnFailure: true });
    expect(outcomes.size).toBeGreaterThan(6);
  });
});

describe("a survey of uploads", () => {
  it("finds every layer, hides a shapefile's parts, and goes on past a bad file", async () => {
    const both = zipSync({ "a.json": bytesOf(geojson), "people.csv": bytesOf("id,pop\n0101,5") });
    const { layers } = await describeFiles(folderOf({ ...shapefile, "both.zip": both, "map.pdf": "%PDF-1.7" }));
    expect(layers.map(({ file, layer, kind }) => [layer ?? file, kind])).toEqual([
      ["town.shp", "polygons"],
      ["a.json", "polygons"],
      ["people.csv", "table"],
      ["map.pdf", "unreadable"],
    ]);
    expect(layers[0]).toMatchObject({ rows: 12, id: "id", population: "pop" });
  });

  it("opens a zipped folder that has a region file", async () => {
    const file = { name: "Town", units: { file: "shapes/town.json" } };
    const zipped = zipSync({ town: { "region.json": bytesOf(file), shapes: { "town.json": bytesOf(geojson) } } });
    expect(await describeFiles(gatherFiles([["town.zip", zipped]]))).toMatchObject({
      region: file,
      layers: [{ file: "shapes/town.json", rows: 12 }],
    });
  });
});
