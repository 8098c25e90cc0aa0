import { gunzipSync } from "node:zlib";
import { MOST_UNZIPPED_BYTES } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import AdmZip from "adm-zip";
import { printable } from "../formats/text.ts";
import { asBuffer, MemoryFolder } from "./folder.ts";

const MOST_ENTRIES = 10_000;
const ESCAPES = /^\/|^\w:|(^|\/)\.\.(\/|$)/;
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$)/i;

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

function orDamaged<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("zip.damaged", { file });
  }
}

/** What an archive says that it holds, checked before anything is unpacked. */
export function listZip(file: string, bytes: Uint8Array, room = MOST_UNZIPPED_BYTES) {
  const archive = orDamaged(file, () => new AdmZip(asBuffer(bytes), { noSort: true }));
  if (archive.getEntryCount() > MOST_ENTRIES) throw new InputError("zip.tooLarge", { file });
  const entries = orDamaged(file, () => archive.getEntries())
    .filter((entry) => !entry.isDirectory && entry.header.size > 0)
    .map((entry) => ({ path: printable(entry.entryName).replaceAll("\\", "/"), size: entry.header.size, entry }));
  if (entries.reduce((sum, { size }) => sum + size, 0) > room) throw new InputError("zip.tooLarge", { file });
  if (entries.some(({ entry }) => entry.header.flags & 1)) throw new InputError("zip.locked", { file });
  if (entries.some(({ path }) => ESCAPES.test(path))) throw new InputError("zip.escapes", { file });
  return entries.filter(({ path }) => !CLUTTER.test(path));
}

/** Unpacks into memory. An entry cannot outgrow its stated size. */
export function unzip(file: string, bytes: Uint8Array): MemoryFolder {
  return new MemoryFolder(
    listZip(file, bytes).map(({ path, entry }) => [path, orDamaged(file, () => entry.getData())]),
  );
}

export function gunzip(file: string, bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_UNZIPPED_BYTES });
  } catch (error) {
    throw new InputError(error instanceof RangeError ? "zip.tooLarge" : "zip.damaged", { file });
  }
}

/** An archive's data files. Plain text and dBase count only where there is nothing else. */
export function dataFiles({ paths }: MemoryFolder): { shapes: string[]; tables: string[] } {
  const [shapes, tables, rest] = [/\.(shp|geojson|topojson|json|kml)$/i, /\.(csv|tsv|xlsx)$/i, /\.(txt|dbf)$/i].map(
    (kind) => paths.filter((path) => kind.test(path)),
  );
  return { shapes, tables: shapes.length + tables.length > 0 ? tables : rest };
}
