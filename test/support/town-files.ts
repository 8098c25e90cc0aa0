import { createRequire } from "node:module";
import { buildRegion } from "@wardroom/engine/gis/build-region";
import { MemoryFolder } from "@wardroom/engine/gis/folder";
import writeWorkbook from "write-excel-file/node";

/*
 * A fictional town, in every format. Precincts are 0.01° squares, 0101 at the south-west; the nth has n × 1,100 people.
 *   0301 0302 0303 0304
 *   0201 0202 0203 0204
 *   0101 0102 0103 0104
 */
export const at = (x: number, y: number) => [-75 + x / 100, 40 + y / 100];
export const box = (west: number, south: number, east = west + 1, north = south + 1) => [
  [at(west, south), at(east, south), at(east, north), at(west, north), at(west, south)],
];
export const shape = (properties: object, coordinates: unknown, type = "Polygon") => ({
  type: "Feature",
  properties,
  geometry: coordinates && { type, coordinates },
});
export const collection = (features: object[]) => ({ type: "FeatureCollection", features });

export const PRECINCTS = Array.from({ length: 12 }, (_, unit) => {
  const [x, y] = [unit % 4, Math.floor(unit / 4)];
  return { id: `0${y + 1}0${x + 1}`, pop: (unit + 1) * 1100, ward: ["Peña", "Côte", "Süd"][y], x, y };
});
export const IDS = PRECINCTS.map(({ id }) => id);
export const PEOPLE = PRECINCTS.map(({ pop }) => pop);
export const precincts = () => PRECINCTS.map(({ x, y, ...properties }) => shape(properties, box(x, y)));
/** With no population of their own. */
export const barePrecincts = () => PRECINCTS.map(({ x, y, id, ward }) => shape({ id, ward }, box(x, y)));

/** Two blocks in each precinct; the first has three quarters of its people. */
export const BLOCKS = PRECINCTS.flatMap(({ id, pop, x, y }) =>
  [0, 1].map((half) => ({
    geoid: `09001000${id}00${half}`,
    pop: pop * (half ? 0.25 : 0.75),
    point: at(x + 0.25 + half / 2, y + 0.5),
    outline: box(x + half / 2, y, x + 0.5 + half / 2, y + 1),
  })),
);

export const lines = (rows: unknown[][], delimiter = ",") => rows.map((row) => row.join(delimiter)).join("\n");
export const blockTable = () =>
  lines([["geoid", "pop", "lon", "lat"], ...BLOCKS.map((b) => [b.geoid, b.pop, ...b.point])]);
export const workbook = (rows: unknown[][]) => writeWorkbook(rows).toBuffer();

/** The files that mapshaper writes for some features, such as with "-proj EPSG:2272 -o town.shp". */
export async function converted(features: object[], commands: string): Promise<Record<string, Buffer>> {
  const mapshaper = createRequire(import.meta.url)("mapshaper");
  const files = await mapshaper.applyCommands(`-i in.json ${commands}`, {
    "in.json": JSON.stringify(collection(features)),
  });
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]));
}

/** Bytes, text, or an object to be saved as JSON. */
export const bytesOf = (content: unknown): Buffer =>
  Buffer.from(content instanceof Uint8Array || typeof content === "string" ? content : JSON.stringify(content));

export const folderOf = (files: object) =>
  new MemoryFolder(Object.entries(files).map(([name, file]) => [name, bytesOf(file)]));

/** A region of three districts, whose units are the first file. */
export function regionOf(files: object, { units = {}, ...rest } = {}) {
  return buildRegion({ districts: 3, units: { file: Object.keys(files)[0], ...units }, ...rest }, folderOf(files));
}

export const townWithBlocks = () =>
  regionOf(
    { "town.json": collection(barePrecincts()), "blocks.csv": blockTable() },
    { people: { file: "blocks.csv" } },
  );

/** The finding with this message key, if there is one. */
export const found = ({ findings }, key: string) => findings.find(({ message }) => message.key === key);
export const warningsOf = ({ findings }) => findings.filter((f) => f.severity === "warning").map((f) => f.message.key);
/** The message key with which a reading is refused. */
export const refusalOf = (reading: Promise<unknown>) =>
  reading.then(
    () => "accepted",
    (error) => error.reason?.key ?? error,
  );
