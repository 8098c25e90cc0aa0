import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { RegionFile } from "@wardroom/schema/region-file";
import { examples, Findings } from "../formats/findings.ts";
import { decodeText, parseJson } from "../formats/text.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { baseName, DiskFolder, type Folder } from "./folder.ts";
import { isRegionFile, parseRegionFile, sourcesOf } from "./region-file.ts";

/** What the command line can say about a region. Each overrides the region file, if there is one. */
export interface RegionOptions {
  id?: string;
  population?: string;
  districts?: number;
  people?: string;
  layer?: string;
  crs?: string;
  encoding?: string;
  decimal?: "." | ",";
  snap?: number;
}

/** A JSON file larger than this holds shapes, and is not worth parsing twice to make sure. */
const LARGEST_REGION_FILE = 1_000_000;

function regionJson(path: string): unknown {
  const bytes = new DiskFolder().read(path);
  if (!/\.json$/i.test(path) || bytes.length > LARGEST_REGION_FILE) return null;
  const json = parseJson(baseName(path), decodeText(baseName(path), bytes).text);
  return isRegionFile(json) || baseName(path) === "region.json" ? json : null;
}

const defined = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

function openRegion(given: string, options: RegionOptions): { file: RegionFile; folder: Folder; unknown: string[] } {
  const path = existsSync(given) && statSync(given).isDirectory() ? join(given, "region.json") : given;
  const name = baseName(path);
  const { contents, unknown } = parseRegionFile(name, regionJson(path) ?? { units: { file: name } });
  const { id, population, districts, layer, crs, encoding, decimal, snap } = options;
  if (options.people) new DiskFolder().read(options.people);
  const people = options.people ? { file: resolve(options.people) } : contents.people;
  const overridden = {
    ...contents,
    ...defined({ districts, people: people && { ...people, ...defined({ encoding, decimal }) } }),
    units: { ...contents.units, ...defined({ id, population, layer, crs, encoding, decimal, snap }) },
  };
  return { file: parseRegionFile(name, overridden).contents, folder: new DiskFolder(dirname(path)), unknown };
}

/** Reads a region.json, or a bare data file with the columns named in `options`. */
export async function loadRegion(path: string, options: RegionOptions = {}): Promise<RegionBundle> {
  const { file, folder, unknown } = openRegion(path, options);
  const { buildRegion } = await import("./build-region.ts");
  const bundle = await buildRegion(file, folder);
  const findings = new Findings();
  if (unknown.length > 0) findings.warn("region.unknownKeys", { keys: examples(unknown) });
  return { ...bundle, findings: [...findings.list, ...bundle.findings] };
}

/** The same for the same settings and the same bytes, wherever they lie. It costs no more than reading the files. */
export function fingerprintOf(file: RegionFile, folder: Folder): string {
  const hash = createHash("sha256").update(
    JSON.stringify(file, (key, value) => (key === "file" ? baseName(value) : value)),
  );
  for (const { file: path } of sourcesOf(file)) {
    hash.update(folder.read(path));
    if (/\.shp$/i.test(path))
      for (const extension of ["dbf", "prj", "cpg"]) hash.update(folder.beside(path, extension) ?? "");
  }
  return hash.digest("hex");
}

export function fingerprintRegion(path: string, options: RegionOptions = {}): string {
  const { file, folder } = openRegion(path, options);
  return fingerprintOf(file, folder);
}
