import type { LayerFacts } from "@wardroom/schema/layer-facts";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionFile, Source } from "@wardroom/schema/region-file";
import { tableOfJson } from "../exchange/plan-table.ts";
import { cellText } from "../formats/grid.ts";
import { guessDistrict, guessId, guessPopulations, guessPosition, isNumeric } from "../formats/guess-columns.ts";
import { readNumbers } from "../formats/numbers.ts";
import { OpenQuestion } from "../formats/question.ts";
import type { Table } from "../formats/table.ts";
import { shorten } from "../formats/text.ts";
import type { MemoryFolder } from "./folder.ts";
import { type NamedBytes, regionJson } from "./gather-files.ts";
import { linesOf, polygonsOf } from "./geometry.ts";
import type { Layer } from "./layer.ts";
import { layerOf, openFile } from "./open-file.ts";
import { parseRegionFile } from "./region-file.ts";

const MOST_LAYERS = 30;
const SIDECAR = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|qpj|shp\.xml|shp\.\w+\.xml)$/i;

function kindOf({ table, geometries = [], edges }: Layer): LayerFacts["kind"] {
  if (edges) return "graph";
  if (geometries.some((geometry) => polygonsOf(geometry).length > 0)) return "polygons";
  if (geometries.some((geometry) => linesOf(geometry).length > 0)) return "lines";
  return geometries.some(Boolean) || guessPosition(table) ? "points" : "table";
}

function totalOf(table: Table, column: string): number | undefined {
  try {
    return readNumbers(table, column).reduce((sum, value) => sum + (value || 0), 0);
  } catch (error) {
    // If the column is chosen, the import itself says what is wrong with it.
    if (!(error instanceof InputError)) throw error;
  }
}

function describeLayer(layer: Layer) {
  const { table } = layer;
  const populations = guessPopulations(table);
  const columns = table.columns.map((name) => {
    const values = [...new Set(table.cells(name))].filter((cell) => cell !== null);
    const sample = values.slice(0, 3).map((cell) => shorten(cellText(cell), 24));
    const total = populations.includes(name) ? totalOf(table, name) : undefined;
    return { name, numeric: isNumeric(table, name), distinct: values.length, sample, total };
  });
  const guesses = { id: guessId(table), population: populations[0], district: guessDistrict(table.columns)[0] };
  return { kind: kindOf(layer), rows: table.size, columns, ...guesses };
}

async function describeSource(
  folder: MemoryFolder,
  place: Pick<Source, "file" | "layer">,
  hints: Source[],
): Promise<LayerFacts[]> {
  const hint = hints.find(({ file, layer }) => file === place.file && layer === place.layer);
  try {
    const opened = await openFile(folder, { ...hint, ...place }, { everyLayer: true });
    const plan = opened.kind === "json" && tableOfJson(opened.file, opened.json);
    if (plan) return [{ ...place, ...describeLayer(plan), kind: "plan" }];
    return [{ ...place, ...describeLayer(layerOf(opened)) }];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!(error instanceof OpenQuestion) || place.layer) {
      return [{ ...place, kind: "unreadable", rows: 0, columns: [], problem: error.reason }];
    }
    const layers: LayerFacts[] = [];
    for (const layer of error.question.options.slice(0, MOST_LAYERS)) {
      layers.push(...(await describeSource(folder, { ...place, layer }, hints)));
    }
    return layers;
  }
}

function regionFileIn(folder: MemoryFolder, path: string): RegionFile | undefined {
  const file: NamedBytes = [path, folder.find(path) ?? new Uint8Array()];
  // Any other JSON that is broken is reported with its layer.
  const json = /region[^/]*\.json$/i.test(path) && regionJson(file);
  return json ? parseRegionFile(path, json).contents : undefined;
}

/** Every layer and table among some files, and their region file. `hints` give projections that files leave out. */
export async function describeFiles(folder: MemoryFolder, hints: Source[] = []) {
  const isPart = (path: string) => SIDECAR.test(path) && folder.beside(path.replace(SIDECAR, ".shp"), "shp");
  const layers: LayerFacts[] = [];
  let region: RegionFile | undefined;
  for (const file of folder.paths.filter((path) => !isPart(path))) {
    const found = regionFileIn(folder, file);
    if (found) region = found;
    else layers.push(...(await describeSource(folder, { file }, hints)));
  }
  return { layers, region };
}
