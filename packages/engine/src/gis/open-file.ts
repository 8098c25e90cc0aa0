import { InputError } from "@wardroom/schema/messages/input-error";
import type { Source } from "@wardroom/schema/region-file";
import type { Findings } from "../formats/findings.ts";
import { readDelimited } from "../formats/grid.ts";
import { gridTable, recordTable } from "../formats/table.ts";
import { decodeText, isRecord, parseJson } from "../formats/text.ts";
import { dataFiles, gunzip, isGzip, isZip, unzip } from "./archive.ts";
import { chooseLayer } from "./choose-layer.ts";
import { asBuffer, baseName, type Folder, MemoryFolder } from "./folder.ts";
import type { Layer, Opened } from "./layer.ts";
import { isGeoJson, readGeoJson, readTopoJson } from "./read-geojson.ts";
import { isGraph, readGraph } from "./read-graph.ts";
import { isShapefile, readDbf, readShapefile } from "./read-shapefile.ts";
import { readWorkbook } from "./read-workbook.ts";

/** Formats that people will try, by their first bytes. */
const UNSUPPORTED = {
  "\xD0\xCF\x11\xE0": "xls",
  "SQLite format": "geopackage",
  "%PDF": "pdf",
  "Rar!": "archive",
  "7z\xBC\xAF": "archive",
};

const isWorkbook = (archive: MemoryFolder) => archive.paths.includes("xl/workbook.xml");

interface Opening {
  findings?: Findings;
  everyLayer?: boolean;
  /** A point for each row is all that is needed. */
  pointsWillDo?: boolean;
  /** The file came out of an archive. */
  unpacked?: boolean;
}

/** Opens any data file by what it holds, not by what it is called. */
export async function openFile(folder: Folder, source: Source, opening: Opening = {}): Promise<Opened> {
  const { findings, everyLayer, pointsWillDo, unpacked } = opening;
  const file = baseName(source.file);
  const bytes = folder.read(source.file);
  const asLayer = (layer: Layer): Opened => ({ kind: "layer", file, layer });

  if (isZip(bytes)) {
    const archive = unzip(file, bytes);
    if (isWorkbook(archive))
      return { kind: "sheet", file, grid: await readWorkbook(file, bytes, archive, source.layer) };
    if (archive.paths.includes("content.xml")) throw new InputError("file.unsupported", { file, format: "xls" });
    if (archive.paths.some((path) => path.includes(".gdb/")))
      throw new InputError("file.unsupported", { file, format: "geopackage" });
    if (unpacked) throw new InputError("zip.nested", { file });
    const { shapes, tables } = dataFiles(archive);
    // A table beside shapes is often their notes, so it is offered only where every layer is asked for.
    const choices = source.layer || everyLayer ? [...shapes, ...tables] : shapes.length > 0 ? shapes : tables;
    const inner = choices.length === 1 ? choices[0] : chooseLayer(file, choices, source.layer);
    return openFile(
      archive,
      { ...source, file: inner, layer: choices.length === 1 ? source.layer : undefined },
      { ...opening, unpacked: true },
    );
  }
  if (isGzip(bytes)) {
    if (unpacked) throw new InputError("zip.nested", { file });
    return openFile(new MemoryFolder([[source.file, gunzip(file, bytes)]]), source, { ...opening, unpacked: true });
  }
  if (/\.(shx|prj|cpg)$/i.test(file)) throw new InputError("gis.sidecar", { file });
  if (isShapefile(bytes)) return asLayer(readShapefile(folder, source, bytes, pointsWillDo));
  if (/\.shp$/i.test(file)) throw new InputError("gis.damaged", { file });
  if (/\.dbf$/i.test(file)) return asLayer({ table: readDbf(folder, source, bytes) });
  const start = asBuffer(bytes).toString("latin1", 0, 200);
  const [, format] = Object.entries(UNSUPPORTED).find(([mark]) => start.startsWith(mark)) ?? [];
  if (format) throw new InputError("file.unsupported", { file, format });

  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(start)?.[1];
  const text = decodeText(file, bytes, source.encoding ?? declared, findings);
  const head = text.trimStart().slice(0, 4000);
  if (!head) throw new InputError("file.empty", { file });
  if (head.startsWith("<")) {
    if (!/<(\w+:)?kml\b/.test(head)) throw new InputError("file.unsupported", { file, format: "page" });
    return asLayer((await import("./read-kml.ts")).readKml(file, text));
  }
  if (!/^(\{|\[\s*[[{"\]])/.test(head)) return { kind: "sheet", file, grid: readDelimited(file, text) };
  const json = parseJson(file, text);
  if (isRecord(json)) {
    if (json.type === "Topology") return asLayer(readTopoJson(file, json, source));
    if (isGeoJson(json)) return asLayer(readGeoJson(file, json, source));
    if (isGraph(json)) return asLayer(readGraph(file, json));
  }
  return { kind: "json", file, json };
}

export function layerOf(opened: Opened): Layer {
  const { file } = opened;
  if (opened.kind === "layer") return opened.layer;
  if (opened.kind === "sheet") return { table: gridTable(file, opened.grid) };
  const { json } = opened;
  if (Array.isArray(json) && json.every(isRecord)) return { table: recordTable(file, json) };
  // The Census Bureau's API answers with rows of text under a header.
  if (Array.isArray(json) && json.every(Array.isArray)) {
    const rows = json.map((row) => row.map((cell) => (typeof cell === "object" ? null : String(cell))));
    return { table: gridTable(file, { rows, lines: rows.map((_, row) => row + 1) }) };
  }
  throw new InputError("file.unknownJson", { file });
}

export async function readLayer(folder: Folder, source: Source, opening: Opening): Promise<Layer> {
  const layer = layerOf(await openFile(folder, source, opening));
  if (layer.table.size === 0) throw new InputError("file.empty", { file: layer.table.file });
  return layer;
}
