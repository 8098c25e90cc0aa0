import { gunzipSync } from "node:zlib";
import { MOST_UNZIPPED_BYTES } from "@wardroom/schema/limits";
import { InputError } from "@wardroom/schema/messages/input-error";
import AdmZip from "adm-zip";
import { printable } from "../formats/text.ts";
import { asBuffer, MemoryFolder } from "./folder.ts";

const MOST_ENTRIES = 10_000;
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$)/i;

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Unpacks into memory, after checking what the archive says that it holds; an entry cannot outgrow its stated size. */
export function unzip(file: string, bytes: Uint8Array, room = MOST_UNZIPPED_BYTES): MemoryFolder {
  try {
    const archive = new AdmZip(asBuffer(bytes), { noSort: true });
    if (archive.getEntryCount() > MOST_ENTRIES) throw new InputError("zip.tooLarge", { file });
    const entries = archive.getEntries().filter((entry) => !entry.isDirectory && entry.header.size > 0);
    if (entries.reduce((sum, entry) => sum + entry.header.size, 0) > room)
      throw new InputError("zip.tooLarge", { file });
    if (entries.some((entry) => entry.header.flags & 1)) throw new InputError("zip.locked", { file });
    const named = entries.map((entry) => ({ path: printable(entry.entryName).replaceAll("\\", "/"), entry }));
    if (named.some(({ path }) => /^\/|^\w:|(^|\/)\.\.(\/|$)/.test(path))) throw new InputError("zip.escapes", { file });
    return new MemoryFolder(
      named.filter(({ path }) => !CLUTTER.test(path)).map(({ path, entry }) => [path, entry.getData()]),
    );
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("zip.damaged", { file });
  }
}

export function gunzip(file: string, bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_UNZIPPED_BYTES });
  } catch (error) {
    throw new InputError(error instanceof RangeError ? "zip.tooLarge" : "zip.damaged", { file });
  }
}

/** An archive's data files. Loose text and tables count only where it has no shapes, since they are often its notes. */
export function dataFiles({ paths }: MemoryFolder): string[] {
  const kinds = [/\.(shp|geojson|topojson|json|kml)$/i, /\.(csv|tsv|xlsx)$/i, /\.(txt|dbf)$/i];
  return kinds.map((kind) => paths.filter((path) => kind.test(path))).find((found) => found.length > 0) ?? [];
}
