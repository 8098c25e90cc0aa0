import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { RegionFile } from "@wardroom/schema/region-file";
import { examples, Findings } from "../formats/findings.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { baseName, DiskFolder, type Folder, MemoryFolder } from "./folder.ts";
import { regionJson, unpackRegionZip } from "./gather-files.ts";
import { parseRegionFile, sourcesOf } from "./region-file.ts";

/** What the command line can say about a region. Each overrides the region file, if there is one. */
export interface RegionOptions {
  id?: string;
  population?: string;
  districts?: number;
  people?: string;
  peopleLayer?: string;
  peopleCrs?: string;
  join?: string;
  layer?: string;
  crs?: string;
  encoding?: string;
  decimal?: "." | ",";
  snap?: number;
  merge?: boolean;
  /** Columns of a bare data file to take as levels. */
  levels?: string[];
}

const defined = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

function findFiles(given: string, findings: Findings): { name: string; json: unknown; folder: Folder } {
  const path = existsSync(given) && statSync(given).isDirectory() ? join(given, "region.json") : given;
  const name = baseName(path);
  const bytes = new DiskFolder().read(path);
  const zipped = unpackRegionZip([name, bytes]);
  if (!zipped) return { name, json: regionJson([name, bytes], findings), folder: new DiskFolder(dirname(path)) };
  const folder = new MemoryFolder(zipped);
  return { name, json: regionJson(["region.json", folder.read("region.json")], findings), folder };
}

function openRegion(given: string, options: RegionOptions): { file: RegionFile; folder: Folder; findings: Findings } {
  const findings = new Findings();
  const { name, json, folder } = findFiles(given, findings);
  const levels = options.levels?.map((column) => ({ name: column, column }));
  const { contents, unknown } = parseRegionFile(name, json ?? { units: { file: name }, levels });
  const { id, population, districts, layer, crs, encoding, decimal, snap, merge, peopleLayer, peopleCrs, join } =
    options;
  if (options.people) new DiskFolder().read(options.people);
  const people = options.people ? { file: resolve(options.people) } : contents.people;
  const aboutPeople = defined({ encoding, decimal, join, layer: peopleLayer, crs: peopleCrs });
  const overridden = {
    ...contents,
    ...defined({ districts, people: people && { ...people, ...aboutPeople } }),
    units: { ...contents.units, ...defined({ id, population, layer, crs, encoding, decimal, snap, merge }) },
  };
  if (unknown.length > 0) findings.warn("region.unknownKeys", { keys: examples(unknown) });
  // A bare data file is decoded again as the units, and would be noted twice.
  return { file: parseRegionFile(name, overridden).contents, folder, findings: json ? findings : new Findings() };
}

/** Reads a region.json, or a bare data file with the columns named in `options`. */
export async function loadRegion(path: string, options: RegionOptions = {}): Promise<RegionBundle> {
  const { file, folder, findings } = openRegion(path, options);
  const { buildRegion } = await import("./build-region.ts");
  const bundle = await buildRegion(file, folder);
  return { ...bundle, findings: [...findings.list, ...bundle.findings] };
}

/** The same for the same settings and the same bytes, wherever they lie. It costs no more than reading the files. */
export function fingerprintRegion(path: string, options: RegionOptions = {}): string {
  const { file, folder } = openRegion(path, options);
  const hash = createHash("sha256");
  hash.update(JSON.stringify(file, (key, value) => (key === "file" ? baseName(value) : value)));
  for (const source of sourcesOf(file)) {
    hash.update(folder.read(source.file));
    if (!/\.shp$/i.test(source.file)) continue;
    for (const extension of ["dbf", "prj", "cpg"]) hash.update(folder.beside(source.file, extension) ?? "");
  }
  return hash.digest("hex");
}
