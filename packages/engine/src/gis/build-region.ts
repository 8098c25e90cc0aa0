import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionFile } from "@wardroom/schema/region-file";
import { Findings } from "../formats/findings.ts";
import { guessId } from "../formats/guess-columns.ts";
import { IdIndex } from "../formats/id-index.ts";
import { matchColumn } from "../formats/table.ts";
import { shorten } from "../formats/text.ts";
import { buildGraph } from "../region/graph.ts";
import type { Region } from "../region/region.ts";
import type { Overlay, RegionBundle } from "../region/shapes.ts";
import { accountForRows } from "./blocks.ts";
import { drawUnits } from "./draw-units.ts";
import { readBarrier, readOverlay, readPlaces, rounded } from "./features.ts";
import { Folder, MemoryFolder, stemOf } from "./folder.ts";
import { landFromGraph } from "./graph-land.ts";
import { type Land, landFromShapes } from "./land.ts";
import { hostsOf, linkUnits } from "./links.ts";
import type { Point } from "./mapshaper.ts";
import { mergeUnits } from "./merge-units.ts";
import { noteOddities } from "./oddities.ts";
import { readLayer } from "./open-file.ts";
import { matchPeople } from "./people.ts";
import { readPlanFrom } from "./read-plan.ts";
import { findPopulation, readIds, UnitData } from "./unit-data.ts";

const USUAL_TOLERANCE = 0.05;
const FEWEST_DISTRICTS = 2;

async function readUnitLayer({ units, people }: RegionFile, folder: Folder, findings: Findings) {
  const layer = await readLayer(folder, units, { findings });
  const id = units.merge && (units.id ?? guessId(layer.table));
  if (!id) return layer;
  const population = people ? undefined : findPopulation(layer.table, units.population, new Findings());
  return mergeUnits(layer, id, population, findings);
}

async function readUnits(file: RegionFile, folder: Folder, findings: Findings) {
  const layer = await readUnitLayer(file, folder, findings);
  const { table, geometries } = layer;
  if (!geometries && !layer.edges) throw new InputError("units.noPolygons", { file: table.file });
  const { ids, column: unitColumn } = readIds(table, file.units.id, findings);
  findings.ids = ids;
  const index = new IdIndex(ids);
  const second = file.people && {
    source: file.people,
    layer: await readLayer(folder, file.people, { findings, pointsWillDo: true }),
  };
  const counted = second?.layer.table ?? table;
  const population = findPopulation(counted, file.units.population, findings);
  const land = geometries
    ? landFromShapes(table.file, geometries, findings, file.units.snap)
    : landFromGraph(layer, findings, file.units.crs);

  const counts = [population, ...(file.attributes ?? []).flatMap(({ column }) => matchColumn(counted, column) ?? [])];
  const people = second
    ? matchPeople(second.layer, second.source, { land, index, unitColumn, counts, findings })
    : null;
  const data = new UnitData(table, people, population, file, findings);
  return { ids, index, land, data, blocks: people && accountForRows(people, data.rowPeople, land.plane, findings) };
}

/** A unit with no shape takes the position of the unit that it is linked to. */
function positionUnits(land: Land) {
  const hosts = hostsOf(land);
  const filled = (points: (Point | null)[]) => points.map((point, unit) => point ?? points[hosts.get(unit) ?? unit]);
  const centroids = filled(land.centroids);
  const axis = (which: 0 | 1) => Float64Array.from(centroids as Point[], (point) => point[which]);
  return { innerPoints: filled(land.innerPoints) as Point[], centroids: centroids[0] && { x: axis(0), y: axis(1) } };
}

async function addPlans(bundle: RegionBundle, file: RegionFile, folder: Folder, findings: Findings): Promise<void> {
  const { region } = bundle;
  for (const entry of file.plans ?? []) {
    const plan = await readPlanFrom(bundle, folder, entry.file, { ...entry, districts: file.districts ?? null });
    region.plans.push({ name: entry.name, assignment: plan.assignment });
    for (const { message, ...finding } of plan.findings) {
      findings.list.push({
        ...finding,
        message: { key: "units.aboutPlan", values: { name: entry.name, finding: message } },
      });
    }
    if (!file.districts) region.districts = Math.max(region.districts, plan.districts);
  }
  if (!file.districts) findings.note("units.assumedDistricts", { districts: region.districts });
}

/** Makes a region from its file's contents. `files` may also be GeoJSON objects by name. */
export async function buildRegion(file: RegionFile, files: Folder | Record<string, object>): Promise<RegionBundle> {
  const folder =
    files instanceof Folder
      ? files
      : new MemoryFolder(Object.entries(files).map(([name, json]) => [name, Buffer.from(JSON.stringify(json))]));
  const findings = new Findings();
  const { ids, index, land, data, blocks } = await readUnits(file, folder, findings);
  const { edges, corners, outerBorder, links } = linkUnits(land, index, file.links, findings);
  const { innerPoints, centroids } = positionUnits(land);

  const reading = { folder, land, findings };
  const barriers = [];
  for (const entry of file.barriers ?? [])
    barriers.push(await readBarrier(reading, entry, edges.concat(corners), innerPoints));
  const overlays: Overlay[] = [];
  for (const entry of file.overlays ?? []) overlays.push(await readOverlay(reading, entry));

  const region: Region = {
    name: file.name ?? shorten(stemOf(file.units.file), 200),
    districts: file.districts ?? Math.min(FEWEST_DISTRICTS, ids.length),
    tolerance: file.tolerance ?? USUAL_TOLERANCE,
    unitNoun: file.units.noun ?? "unit",
    fictional: file.fictional ?? false,
    attribution: file.attribution ?? "",
    ids,
    population: data.population,
    area: land.area,
    outerBorder,
    centroids,
    hulls: land.hulls,
    graph: buildGraph(ids.length, edges),
    corners: buildGraph(ids.length, corners),
    levels: (file.levels ?? []).map((level) => data.level(level)),
    attributes: (file.attributes ?? []).map((attribute) => data.attribute(attribute)),
    barriers: barriers.map(({ name, crossings }) => ({ name, crossings })),
    places: await readPlaces(reading, file.places ?? []),
    plans: [],
  };
  const shapes = {
    ...drawUnits(land.mesh, land.plane),
    innerPoints: innerPoints.map((point) => rounded(land.plane.unproject(point))),
    barriers: barriers.map(({ name, lines }) => ({ name, lines })),
    links,
    overlayNames: overlays.map(({ name }) => name),
    schematic: land.schematic,
  };
  const bundle = { region, shapes, overlays, blocks, findings: findings.list };
  await addPlans(bundle, file, folder, findings);
  noteOddities(region, shapes, findings);
  return bundle;
}
