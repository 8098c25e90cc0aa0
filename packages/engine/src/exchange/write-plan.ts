import { InputError } from "@wardroom/schema/messages/input-error";
import { PLAN_FORMATS, type PlanFormat } from "@wardroom/schema/plan-formats";
import type { Rules } from "@wardroom/schema/rules";
import { zipSync } from "fflate";
import { writeCsv } from "../formats/csv.ts";
import { type Dataset, mapshaper } from "../gis/mapshaper.ts";
import { scorePlan } from "../measures/scorer.ts";
import { type Assignment, populationOf } from "../region/region.ts";
import type { RegionBundle } from "../region/shapes.ts";
import { compileRules } from "../rules/rule-book.ts";
import { districtShapes } from "./district-shapes.ts";
import { writeGraph } from "./write-graph.ts";
import { listingWriters } from "./write-listing.ts";

export interface PlanToWrite {
  bundle: RegionBundle;
  assignment: Assignment;
  rules: Rules;
  names: Record<number, string>;
  /** List the region's census blocks, in the formats that list units. */
  byBlock?: boolean;
}

/** Simplifying can cross a shore over itself or flatten an islet, and GIS tools refuse such polygons. */
function validDistricts({ bundle, assignment, names }: PlanToWrite): Dataset {
  const features = districtShapes(bundle, assignment).map(({ district, units, geometry }) => ({
    type: "Feature" as const,
    properties: { district, name: names[district] ?? "", population: populationOf(bundle.region, units) },
    geometry,
  }));
  const { cmd, internal } = mapshaper();
  const dataset = internal.importGeoJSON({ type: "FeatureCollection", features }, {});
  internal.buildTopology(dataset);
  cmd.cleanLayers(dataset.layers, dataset, { gap_fill_area: 0, sliver_control: 0, allow_empty: true });
  return dataset;
}

function writeShapefile(plan: PlanToWrite): Uint8Array {
  const { exportFileContent } = mapshaper().internal;
  const dataset = validDistricts(plan);
  const parts = exportFileContent(dataset, { format: "shapefile", encoding: "utf8" }).map(({ filename, content }) => [
    filename.replace(/^.*\./, "districts."),
    typeof content === "string" ? Buffer.from(content) : new Uint8Array(content),
  ]);
  return zipSync({ ...Object.fromEntries(parts), "districts.cpg": Buffer.from("UTF-8") });
}

/** A row for each district, and a last one for the whole plan. */
function writeScores({ bundle: { region }, assignment, rules, names }: PlanToWrite): string {
  const score = scorePlan(compileRules(region, rules), assignment);
  const ideal = populationOf(region) / rules.districts;
  const shapeOf = (of: Pick<typeof score, "schwartzberg" | "polsbyPopper" | "reock" | "convexHull">) => ({
    ...{ schwartzberg: of.schwartzberg, polsby_popper: of.polsbyPopper, reock: of.reock, convex_hull: of.convexHull },
  });
  type Row = [column: string, value: string | number | boolean | null][];
  const rows = score.districts.map(
    (district): Row => [
      ...Object.entries({
        ...{ district: district.district, name: names[district.district] ?? null },
        ...{ units: district.units, population: district.population },
        ...{ deviation: district.deviation, deviation_share: district.deviation / ideal },
        ...{ contiguous: district.contiguous, pieces: district.pieces, ...shapeOf(district) },
      }),
      ...district.attributes.map(({ name, value }): Row[number] => [name, value]),
    ],
  );
  rows.push([
    ...Object.entries({
      ...{ district: "plan", units: region.ids.length, population: populationOf(region), ...shapeOf(score) },
      ...{ valid: score.valid, unassigned: score.unassigned, spread: score.spread, max_deviation: score.maxDeviation },
      ...{ cut_edges: score.cutEdges, wsd: score.wsd, diameter_km: score.diameter },
    }),
    ...Object.entries(score.splits).flatMap(
      ([level, { split, pieces }]): Row => [
        [`${level} splits`, split],
        [`${level} pieces`, pieces],
      ],
    ),
    ...Object.entries(score.crossings).map(([barrier, count]): Row[number] => [`${barrier} crossings`, count]),
  ]);
  const columns = [...new Set(rows.flat().map(([column]) => column))];
  return writeCsv([columns, ...rows.map((row) => columns.map((column) => row.find(([name]) => name === column)?.[1]))]);
}

const WRITERS: Record<PlanFormat, (plan: PlanToWrite) => string | Uint8Array | Promise<Uint8Array>> = {
  ...listingWriters,
  geojson: (plan) =>
    JSON.stringify(mapshaper().internal.exportDatasetAsGeoJSON(validDistricts(plan), { rfc7946: true })),
  shapefile: writeShapefile,
  scores: writeScores,
  gerrychain: writeGraph,
};

export async function writePlan(plan: PlanToWrite, format: PlanFormat): Promise<Uint8Array> {
  if (plan.byBlock && !PLAN_FORMATS[format].lists) throw new InputError("export.notListed", { format });
  const content = await WRITERS[format](plan);
  return typeof content === "string" ? Buffer.from(content) : content;
}
