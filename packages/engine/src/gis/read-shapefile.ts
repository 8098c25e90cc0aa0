import { isAscii, isUtf8 } from "node:buffer";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Source } from "@wardroom/schema/region-file";
import type { Geometry } from "geojson";
import { guessPosition } from "../formats/guess-columns.ts";
import { recordTable, type Table } from "../formats/table.ts";
import { decodeText, knownEncoding } from "../formats/text.ts";
import { asBuffer, baseName, type Folder } from "./folder.ts";
import type { Layer } from "./layer.ts";
import { mapshaper } from "./mapshaper.ts";
import { toLonLat } from "./projection.ts";

const SHP_HEADER_BYTES = 100;
const DBF_HEADER_BYTES = 32;
const LINE_OR_POLYGON = [3, 5];
const MULTIPOINT = 8;
const DELETED = "*".charCodeAt(0);

export const isShapefile = (bytes: Uint8Array) => bytes.length >= 4 && asBuffer(bytes).readInt32BE(0) === 9994;

function sidecarText(folder: Folder, path: string, extension: string): string | undefined {
  const bytes = folder.beside(path, extension);
  return bytes ? decodeText(`${baseName(path)} (.${extension})`, bytes) : undefined;
}

/** The rows, with null for one that is marked as deleted. */
function readRecords(folder: Folder, { file: path, encoding }: Source, bytes: Uint8Array) {
  if (encoding && !knownEncoding(encoding)) throw new InputError("file.unknownEncoding", { encoding });
  const damaged = new InputError("gis.damaged", { file: baseName(path).replace(/shp$/i, "dbf") });
  const dbf = asBuffer(bytes);
  if (dbf.length < DBF_HEADER_BYTES) throw damaged;
  const [count, start, width] = [dbf.readUInt32LE(4), dbf.readUInt16LE(8), dbf.readUInt16LE(10)];
  if (width === 0 || start + count * width > dbf.length) throw damaged;
  const declared = knownEncoding(encoding ?? sidecarText(folder, path, "cpg") ?? "");
  // Editors often rewrite the table and leave the .cpg file, but accented text is hardly ever UTF-8 by chance.
  const body = dbf.subarray(start, start + count * width);
  const unicode = isUtf8(body);
  const trusted = encoding || (!unicode && !/utf-?8/i.test(declared ?? ""));
  try {
    const chosen = (trusted && declared) || (unicode && !isAscii(body) ? "utf8" : undefined);
    const records = mapshaper().internal.importDbfTable(dbf, { encoding: chosen }).getRecords();
    return records.map((record, row) => (dbf[start + row * width] === DELETED ? null : record));
  } catch {
    throw damaged;
  }
}

export function readDbf(folder: Folder, source: Source, bytes: Uint8Array): Table {
  return recordTable(
    baseName(source.file),
    readRecords(folder, source, bytes).filter((record) => record !== null),
  );
}

/** Whether a line's or a polygon's counts of parts and points fit in its record, or a multipoint's count does. */
function fitsRecord(record: Buffer): boolean {
  const kind = record.readUInt32LE(0) % 10;
  if (kind === MULTIPOINT) return 40 + 16 * record.readUInt32LE(36) <= record.length;
  if (!LINE_OR_POLYGON.includes(kind) || record.length < 44) return true;
  const [parts, points] = [record.readUInt32LE(36), record.readUInt32LE(40)];
  if (44 + 4 * parts + 16 * points > record.length) return false;
  const starts = Array.from({ length: parts }, (_, part) => record.readUInt32LE(44 + 4 * part));
  return starts.every((start, part) => start <= (starts[part + 1] ?? points));
}

/** The library believes every count that it reads, and one wrong byte can make it ask for gigabytes. */
function isSound(shp: Buffer, shx: Buffer | null): boolean {
  let [next, total] = [SHP_HEADER_BYTES, 0];
  for (let entry = SHP_HEADER_BYTES; shx ? entry < shx.length : next + 12 <= shp.length; entry += 8) {
    const start = shx ? shx.readUInt32BE(entry) * 2 : next;
    next = start + 8 + shp.readUInt32BE(start + 4) * 2;
    total += next - start;
    if (next > shp.length || total > shp.length || !fitsRecord(shp.subarray(start + 8, next))) return false;
  }
  return true;
}

function readShapes(file: string, shp: Buffer, shx: Uint8Array | null): (Geometry | null)[] {
  const { importContent, exportDatasetAsGeoJSON } = mapshaper().internal;
  try {
    if (!isSound(shp, shx && asBuffer(shx))) throw new RangeError("A record overruns its place.");
    const inputs = { shp: { content: shp }, shx: shx ? { content: asBuffer(shx) } : undefined };
    const dataset = importContent(inputs, { no_topology: true });
    return exportDatasetAsGeoJSON(dataset, { geojson_type: "FeatureCollection" }).features.map((f) => f.geometry);
  } catch {
    throw new InputError("gis.damaged", { file });
  }
}

export function readShapefile(folder: Folder, source: Source, bytes: Uint8Array, pointsWillDo = false): Layer {
  const file = baseName(source.file);
  const dbf = folder.beside(source.file, "dbf");
  if (!dbf) throw new InputError("gis.noDbf", { file });
  const records = readRecords(folder, source, dbf);
  const table = recordTable(
    file,
    records.filter((record) => record !== null),
  );
  // The Census Bureau gives each block's inner point, which spares reading a whole state's outlines.
  if (pointsWillDo && !source.crs && /^intptlon/i.test(guessPosition(table)?.x ?? "")) return { table };
  const shapes = readShapes(file, asBuffer(bytes), folder.beside(source.file, "shx"));
  if (shapes.length !== records.length) {
    throw new InputError("gis.mismatchedDbf", { file, shapes: shapes.length, rows: records.length });
  }
  const kept = shapes.filter((_, row) => records[row]);
  return { table, geometries: toLonLat(file, kept, source.crs ?? sidecarText(folder, source.file, "prj")) };
}
