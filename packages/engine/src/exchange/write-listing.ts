import { InputError } from "@wardroom/schema/messages/input-error";
import { zipSync } from "fflate";
import { type CsvCell, writeCsv } from "../formats/csv.ts";
import type { PlanToWrite } from "./write-plan.ts";

type Row = [id: string, district: number];

function rowsOf({ bundle: { region, blocks }, assignment, byBlock }: PlanToWrite): Row[] {
  const units = region.ids.map((id, unit): Row => [id, assignment[unit]]);
  if (!byBlock) return units;
  if (!blocks) throw new InputError("export.noBlocks", { region: region.name });
  // A unit that holds no block would be lost, so it is listed itself.
  const holding = new Set(blocks.unit);
  const listed = blocks.ids.map((id, block): Row => [id, assignment[blocks.unit[block]]]);
  return listed.concat(units.filter((_, unit) => !holding.has(unit)));
}

/** For tools that leave out what is unassigned. A unit without blocks stays, or it would be given to its neighbours. */
function assignedRows(plan: PlanToWrite): Row[] {
  const blockCount = plan.byBlock ? plan.bundle.blocks?.ids.length : undefined;
  return rowsOf(plan).filter(([, district], row) => district > 0 || row >= (blockCount ?? Infinity));
}

function listing(header: string[], rows: Row[], spell: (district: number) => CsvCell, delimiter?: string): string {
  return writeCsv([header, ...rows.map(([id, district]) => [id, spell(district)])], delimiter);
}

const orBlank = (district: number) => district || null;
const plainWord = (text: string) => text.normalize("NFD").replace(/\W/g, "").toLowerCase() || "region";
const unitWord = ({ bundle, byBlock }: PlanToWrite) => (byBlock ? "blocks" : plainWord(bundle.region.unitNoun));

/** The formats that list each unit, or each block, with its district. */
export const listingWriters = {
  csv: (plan: PlanToWrite) => listing(["id", "district"], rowsOf(plan), orBlank),

  async xlsx(plan: PlanToWrite) {
    const { default: writeWorkbook } = await import("write-excel-file/node");
    // Ids are text cells, so that Excel keeps their leading zeros and their last digits.
    const rows = rowsOf(plan).map(([id, district]) => [{ value: id, type: String, format: "@" }, orBlank(district)]);
    return writeWorkbook([["id", "district"], ...rows], {
      sheet: "Plan",
      columns: [{ width: 20 }, { width: 10 }],
    }).toBuffer();
  },

  dra: (plan: PlanToWrite) => listing(["GEOID", "District"], assignedRows(plan), orBlank),

  districtbuilder: (plan: PlanToWrite) => listing(["BLOCKID", "DISTRICT"], rowsOf(plan), Number),

  "districtbuilder-classic"(plan: PlanToWrite) {
    const rows = assignedRows(plan).map((row) => [...row, 1]);
    if (rows.length === 0) throw new InputError("export.blank");
    return zipSync({ "plan.csv": Buffer.from(writeCsv(rows)) });
  },

  districtr(plan: PlanToWrite) {
    const about = ["id", plainWord(plan.bundle.region.name), unitWord(plan), plan.rules.districts, "Districts"];
    return listing([about.join("-"), "assignment"], assignedRows(plan), (district) => (district ? district - 1 : null));
  },

  "districtr-json"(plan: PlanToWrite) {
    const { bundle, rules, names } = plan;
    const placeId = plainWord(bundle.region.name);
    return JSON.stringify({
      assignment: Object.fromEntries(assignedRows(plan).map(([id, district]) => [id, district ? [district - 1] : []])),
      idColumn: { key: "id", name: "ID" },
      problem: { numberOfParts: rules.districts, name: bundle.region.name, pluralNoun: "Districts" },
      parts: Array.from({ length: rules.districts }, (_, id) => ({ id, displayNumber: id + 1, name: names[id + 1] })),
      placeId,
      place: { id: placeId },
      units: { id: unitWord(plan) },
    });
  },

  "districtr-v2": (plan: PlanToWrite) => listing(["geo_id", "zone"], assignedRows(plan), orBlank),

  census(plan: PlanToWrite) {
    const width = Math.max(2, String(plan.rules.districts).length);
    const padded = (district: number) => (district ? String(district).padStart(width, "0") : "Z".repeat(width));
    return listing(["BLOCKID", "DISTRICT"], rowsOf(plan), padded, "|");
  },
};
