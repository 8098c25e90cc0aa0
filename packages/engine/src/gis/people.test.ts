import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import {
  at,
  BLOCKS,
  barePrecincts,
  blockTable,
  collection,
  converted,
  found,
  lines,
  PEOPLE,
  PRECINCTS,
  refusalOf,
  regionOf,
  shape,
  warningsOf,
  workbook,
} from "../../../../test/support/town-files.ts";

const peopled = (file, more = {}) =>
  regionOf({ "town.json": collection(barePrecincts()), people: file }, { people: { file: "people", ...more } });
const table = (row = ({ id, pop }) => [id, pop]) => [["Precinct", "Population"], ...PRECINCTS.map(row)];
const grouped = (locale) => table(({ id, pop }) => [id, `"${pop.toLocaleString(locale, { useGrouping: "always" })}"`]);

it.each(
  Object.entries({
    "a table": lines(table()),
    "a table with a title, blank rows and semicolons": `Census counts;\r\n\r\n${lines(table(), ";").replaceAll("\n", "\r\n;\r\n")}`,
    "a table in UTF-16 with tabs": iconv.encode(lines(table(), "\t"), "utf-16le", { addBOM: true }),
    "a table whose ids lost their zeros": lines(table(({ id, pop }) => [Number(id), pop.toFixed(1)])),
    "a table with commas for thousands": lines(grouped("en")),
    "a table with spaces for thousands": lines(grouped("fr")),
    "a workbook": await workbook([["Census counts"], [], ...table(({ id, pop }) => [Number(id), pop])]),
    "blocks with positions": blockTable(),
    "a Census Bureau shapefile": zipSync(
      await converted(
        BLOCKS.map(({ geoid, pop, point, outline }) =>
          shape({ GEOID20: geoid, POP20: pop, INTPTLON20: `-0${-point[0]}`, INTPTLAT20: `+${point[1]}` }, outline),
        ),
        "-o blocks.shp",
      ),
    ),
    "blocks with a total below them": `${blockTable()}\nTotal,85800,-1800,960`,
    "a table from data.census.gov": lines([
      ["GEO_ID", "P1_001N"],
      ["Geography", " !!Total:"],
      ...table(({ id, pop }) => [`7000000US${id}`, pop]).slice(1),
    ]),
    "blocks under a row of merged headings": `Details,,Position,\n${blockTable()}`,
    "block points": collection(BLOCKS.map(({ geoid, pop, point }) => shape({ geoid, pop }, point, "Point"))),
    "block polygons": collection(BLOCKS.map(({ geoid, pop, outline }) => shape({ geoid, pop }, outline))),
    "blocks that name their precinct": lines([
      ["geoid", "precinct", "pop"],
      ...BLOCKS.map(({ geoid, pop }) => [geoid, geoid.slice(8, 12), pop]),
    ]),
  }),
)("takes the population from %s", async (_, file) => {
  const bundle = await peopled(file);
  expect([...bundle.region.population]).toEqual(PEOPLE);
  expect(warningsOf(bundle)).toEqual([]);
});

it("says who was left unmatched, on both sides of a join", async () => {
  const bundle = await peopled(lines([...table().slice(0, -1), ["0909", 70]]));
  expect(found(bundle, "people.leftOut").message.values).toMatchObject({ people: 70, names: ['"0909"'] });
  expect(found(bundle, "people.noRows").units).toEqual([11]);
});

it("takes in a block just outside, and shows one far away", async () => {
  const near = await peopled(`${blockTable()}\nnear,5,${at(-0.01, 0.5)}`);
  expect(near.region.population[0]).toBe(PEOPLE[0] + 5);
  const far = await peopled(`${blockTable()}\nfar,5,${at(9, 9)}`);
  expect(found(far, "people.leftOut")).toMatchObject({ severity: "warning", points: [at(9, 9)] });
});

it("keeps fractions and zeros", async () => {
  const { region } = await peopled(
    lines(
      table(({ id, x }) => [id, String(x * 2.5).replace(".", ",")]),
      ";",
    ),
  );
  expect([...region.population.slice(0, 4)]).toEqual([0, 2.5, 5, 7.5]);
});

it("asks whether 1.100 is a thousand, and is told", async () => {
  expect(await refusalOf(peopled(lines(grouped("de"))))).toBe("table.ambiguousNumber");
  expect([...(await peopled(lines(grouped("de")), { decimal: "," })).region.population]).toEqual(PEOPLE);
});

it.each([
  ["people.repeated", lines([...table(), ["0101", 5]])],
  ["people.noMatch", lines(table(({ id, pop }) => [`X${id}`, pop]))],
  ["people.elsewhere", blockTable().replace("lon,lat", "lat,lon")],
  ["ids.rounded", blockTable().replace(/^\d{15}/gm, "9.001E+13")],
  ["table.notNumber", lines(table()).replace("3300", "33OO")],
  ["units.badCount", lines(table()).replace("3300", "-3300")],
  ["table.tooWide", lines(table()).replace("3300", "3,300")],
])("refuses a file of people as %s", async (key, file) => {
  expect(await refusalOf(peopled(file))).toBe(key);
});
