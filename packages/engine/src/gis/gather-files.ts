import { posix } from "node:path";
import { MOST_UNZIPPED_BYTES } from "@wardroom/schema/limits";
import type { Findings } from "../formats/findings.ts";
import { decodeText, parseJson } from "../formats/text.ts";
import { isZip, listZip, unzip } from "./archive.ts";
import { baseName, MemoryFolder } from "./folder.ts";
import { isRegionFile } from "./region-file.ts";

export type NamedBytes = readonly [name: string, bytes: Uint8Array];

/** A JSON file larger than this holds shapes, and is not worth parsing twice to make sure. */
const LARGEST_REGION_FILE = 1_000_000;
const isNamedRegion = (path: string) => baseName(path).toLowerCase() === "region.json";

/** The parsed JSON of a region file; null for any other file. */
export function regionJson([path, bytes]: NamedBytes, findings?: Findings): unknown {
  const name = baseName(path);
  if (!isNamedRegion(name) && !(/\.json$/i.test(name) && bytes.length <= LARGEST_REGION_FILE)) return null;
  const json = parseJson(name, decodeText(name, bytes, undefined, findings));
  return isRegionFile(json) || isNamedRegion(name) ? json : null;
}

/** A zipped folder with a region.json stands for the files in it, named as that file would name them. */
export function unpackRegionZip([name, bytes]: NamedBytes): NamedBytes[] | null {
  const inside = isZip(bytes) ? listZip(name, bytes).find(({ path }) => isNamedRegion(path)) : undefined;
  if (!inside) return null;
  const archive = unzip(name, bytes);
  const base = `/${posix.dirname(inside.path)}`;
  return archive.paths.map((path) => [posix.relative(base, `/${path}`), archive.read(path)]);
}

/** Uploads as one folder. Together they may unpack to no more than one archive may. */
export function gatherFiles(files: NamedBytes[]): MemoryFolder {
  let room = MOST_UNZIPPED_BYTES;
  for (const [name, bytes] of files.filter(([, bytes]) => isZip(bytes))) {
    for (const { size } of listZip(name, bytes, room)) room -= size;
  }
  return new MemoryFolder(files.flatMap((file) => unpackRegionZip(file) ?? [file]));
}
