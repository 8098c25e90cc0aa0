interface FormatFacts {
  extension: string;
  type: string;
  /** It lists units, and so can list census blocks in their place. */
  lists?: boolean;
  /** It needs the units' real shapes. */
  shapes?: boolean;
}

const csv = { extension: "csv", type: "text/csv", lists: true };
const zip = { extension: "zip", type: "application/zip" };
const json = { extension: "json", type: "application/json" };

const FORMATS = {
  csv,
  xlsx: { extension: "xlsx", type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", lists: true },
  dra: csv,
  districtbuilder: csv,
  "districtbuilder-classic": { ...zip, lists: true },
  districtr: csv,
  "districtr-json": { ...json, lists: true },
  "districtr-v2": csv,
  census: { extension: "txt", type: "text/plain", lists: true },
  geojson: { extension: "geojson", type: "application/geo+json", shapes: true },
  shapefile: { ...zip, shapes: true },
  scores: { ...csv, lists: false },
  gerrychain: json,
};

export type PlanFormat = keyof typeof FORMATS;

/** What a plan can be written as. All but the scores read back as the same plan. */
export const PLAN_FORMATS: Record<PlanFormat, FormatFacts> = FORMATS;
export const PLAN_FORMAT_NAMES = Object.keys(FORMATS) as PlanFormat[];
