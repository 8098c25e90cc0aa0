import type { Finding } from "@wardroom/schema/finding";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { PlanChoices, Source } from "@wardroom/schema/region-file";
import type { Geometry } from "geojson";
import { type Numbered, numberDistricts } from "../exchange/district-numbers.ts";
import { assignByCover, coverUnits, shapesInUse } from "../exchange/lay-over.ts";
import { KnownIds, matchListing } from "../exchange/listed-plan.ts";
import { districtColumn, type PlanTable, tableOfJson, tableOfSheet } from "../exchange/plan-table.ts";
import { Findings } from "../formats/findings.ts";
import { matchColumn, recordTable, type Table } from "../formats/table.ts";
import { type Assignment, allUnits } from "../region/region.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { DiskFolder, type Folder, MemoryFolder } from "./folder.ts";
import { polygonsOf, positionsOf } from "./geometry.ts";
import type { Opened } from "./layer.ts";
import { layerOf, openFile } from "./open-file.ts";

export interface PlanOptions extends PlanChoices, Omit<Source, "file"> {
  /** How many districts to expect; by default the region's. Null if nobody has said. */
  districts?: number | null;
}

export interface ReadPlan {
  assignment: Assignment;
  /** The highest district used. */
  districts: number;
  /** What the file calls its districts, where it has names for them. */
  names: Record<number, string>;
  findings: Finding[];
}

interface Reading extends PlanChoices {
  bundle: RegionBundle;
  districts?: number;
  findings: Findings;
}
type Drawn = { assignment: Assignment } & Pick<Numbered, "names">;

function readListed({ table, ...maker }: PlanTable, known: KnownIds, reading: Reading): Drawn {
  const { bundle, findings } = reading;
  if (table.columns.length < 2) throw new InputError("planFile.oneColumn", { file: table.file });
  const wanted = reading.column ?? maker.column;
  const ids = known.bestColumn(table, wanted && matchColumn(table, wanted));
  const { rows, assign } = matchListing(bundle, known, table, ids, findings);
  const others = table.columns.filter((column) => column !== ids.column);
  const column = districtColumn(table, others, wanted);
  if (!wanted && others.length > 1) findings.note("planFile.guessedColumn", { column });
  const { districtOf, names } = numberDistricts(table, column, { ...reading, rows, zero: reading.zero ?? maker.zero });
  for (const [number, name] of maker.names ?? []) if (name) names.set(number + 1, name);
  return { assignment: assign(districtOf), names };
}

function readPolygons(given: Table, geometries: (Geometry | null)[], reading: Reading): Drawn {
  const { bundle, findings } = reading;
  const { file } = given;
  const cover = coverUnits(bundle.shapes, geometries);
  const rows = shapesInUse(cover);
  if (rows.length === 0) throw new InputError("planFile.shapesElsewhere", { file });
  const table =
    given.columns.length > 0
      ? given
      : recordTable(
          file,
          geometries.map((_, row) => ({ district: row + 1 })),
        );
  const column = districtColumn(table, table.columns, reading.column);
  findings.note("planFile.laidOver", { file, column });
  const { districtOf, names } = numberDistricts(table, column, { ...reading, rows });
  return { assignment: assignByCover(cover, districtOf, findings), names };
}

function readOpened(opened: Opened, reading: Reading): Drawn {
  const known = new KnownIds(reading.bundle);
  if (opened.kind === "sheet") return readListed(tableOfSheet(opened.file, opened.grid, known.has), known, reading);
  const saved = opened.kind === "json" && tableOfJson(opened.file, opened.json);
  if (saved) return readListed(saved, known, reading);
  const { table, geometries = [] } = layerOf(opened);
  if (table.size === 0) throw new InputError("file.empty", { file: table.file });
  const areas = geometries.map((geometry) => (polygonsOf(geometry).length > 0 ? geometry : null));
  // The region's own units, with a column of districts, go by id: that also places those without a shape.
  const isOwnLayer =
    table.size === known.units.ids.length &&
    table.columns.length > 1 &&
    table.cells(known.bestColumn(table).column).every(known.has);
  const hasAreas = !positionsOf(areas).next().done;
  return hasAreas && !isOwnLayer ? readPolygons(table, areas, reading) : readListed({ table }, known, reading);
}

/** Says which units are left over, and counts the districts. */
export function finishPlan({ region }: RegionBundle, { assignment, names }: Drawn, findings: Findings): ReadPlan {
  findings.warn("planFile.unassigned", {}, { units: allUnits(region).filter((unit) => !assignment[unit]) });
  const districts = assignment.reduce((highest, district) => Math.max(highest, district), 0);
  const used = [...names].filter(([district]) => district >= 1 && district <= districts);
  return { assignment, districts, names: Object.fromEntries(used), findings: findings.list };
}

/** Reads a plan in any format: a list of units or of their blocks, or district shapes. */
export async function readPlanFrom(
  bundle: RegionBundle,
  folder: Folder,
  file: string,
  options: PlanOptions = {},
): Promise<ReadPlan> {
  const { zero, column, layer, crs, encoding, districts = bundle.region.districts } = options;
  const findings = new Findings(bundle.region.ids);
  const opened = await openFile(folder, { file, layer, crs, encoding }, { findings });
  const drawn = readOpened(opened, { bundle, zero, column, districts: districts ?? undefined, findings });
  return finishPlan(bundle, drawn, findings);
}

export function readPlanFile(bundle: RegionBundle, path: string, options?: PlanOptions): Promise<ReadPlan> {
  return readPlanFrom(bundle, new DiskFolder(), path, options);
}

export function readPlan(bundle: RegionBundle, { name, text }: { name: string; text: string }, options?: PlanOptions) {
  return readPlanFrom(bundle, new MemoryFolder([[name, Buffer.from(text)]]), name, options);
}
