import type { Finding } from "@wardroom/schema/finding";
import type { PlanChoices, Source } from "@wardroom/schema/region-file";
import { Findings } from "../formats/findings.ts";
import { IdIndex, matchRows } from "../formats/id-index.ts";
import type { Assignment } from "../region/region.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { DiskFolder, type Folder, MemoryFolder } from "./folder.ts";
import { readLayer } from "./open-file.ts";

export interface PlanOptions extends PlanChoices {
  districts?: number;
}
export interface ReadPlan {
  assignment: Assignment;
  districts: number;
  findings: Finding[];
}

export async function readPlanFrom(
  bundle: RegionBundle,
  folder: Folder,
  source: Source,
  _options: PlanOptions = {},
): Promise<ReadPlan> {
  const findings = new Findings(bundle.region.ids);
  const { table } = await readLayer(folder, source, findings);
  const assignment = new Uint16Array(bundle.region.ids.length);
  const districts = table.cells(table.columns[1]);
  for (const [row, unit] of matchRows(table, table.columns[0], new IdIndex(bundle.region.ids)).entries())
    assignment[unit] = Number(districts[row]);
  return { assignment, districts: assignment.reduce((a, b) => Math.max(a, b)), findings: findings.list };
}

export function readPlanFile(bundle: RegionBundle, path: string, options?: PlanOptions): Promise<ReadPlan> {
  return readPlanFrom(bundle, new DiskFolder(), { file: path }, options);
}

export function readPlan(bundle: RegionBundle, { name, text }: { name: string; text: string }, options?: PlanOptions) {
  return readPlanFrom(bundle, new MemoryFolder([[name, Buffer.from(text)]]), { file: name }, options);
}
