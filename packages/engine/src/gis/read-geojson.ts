import { InputError } from "@wardroom/schema/messages/input-error";
import type { Source } from "@wardroom/schema/region-file";
import type { Geometry } from "geojson";
import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { recordTable } from "../formats/table.ts";
import { isRecord } from "../formats/text.ts";
import { chooseLayer } from "./choose-layer.ts";
import type { Layer } from "./layer.ts";
import { toLonLat } from "./projection.ts";

type Json = Record<string, unknown>;

/** How many lists deep each type's positions lie. */
const DEPTHS = new Map(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 }),
);
const DEEPEST_COLLECTION = 4;

function isNested(value: unknown, depth: number): boolean {
  if (!Array.isArray(value)) return false;
  if (depth === 0) return Number.isFinite(value[0]) && Number.isFinite(value[1]);
  return value.every((item) => isNested(item, depth - 1));
}

function isGeometry(value: unknown, nesting = 0): value is Geometry {
  if (!isRecord(value)) return false;
  if (value.type === "GeometryCollection") {
    const parts = value.geometries;
    return nesting < DEEPEST_COLLECTION && Array.isArray(parts) && parts.every((part) => isGeometry(part, nesting + 1));
  }
  const depth = DEPTHS.get(value.type as string);
  return depth !== undefined && isNested(value.coordinates, depth);
}

export const isGeoJson = (json: Json) =>
  json.type === "FeatureCollection" || json.type === "Feature" || isGeometry(json);

function namedCrs({ crs }: Json): string | undefined {
  const name = isRecord(crs) && isRecord(crs.properties) ? (crs.properties.name ?? crs.properties.code) : undefined;
  return typeof name === "string" || typeof name === "number" ? String(name) : undefined;
}

export function readGeoJson(file: string, json: Json, { crs }: Partial<Source> = {}): Layer {
  const alone = json.type === "Feature" ? json : { geometry: json };
  const features = json.type === "FeatureCollection" ? json.features : [alone];
  if (!Array.isArray(features) || !features.every(isRecord)) throw new InputError("gis.damaged", { file });
  const records = features.map(({ id, properties }) => {
    const record = isRecord(properties) ? properties : {};
    return id === undefined || "id" in record ? record : { ...record, id };
  });
  const table = recordTable(file, records);
  const geometries = features.map(({ geometry }, row) => {
    if (geometry == null || (isRecord(geometry) && (geometry.coordinates as unknown[])?.length === 0)) return null;
    if (isGeometry(geometry)) return geometry;
    throw new InputError("gis.badGeometry", { file, place: table.place(row) });
  });
  return { table, geometries: toLonLat(file, geometries, crs ?? namedCrs(json)) };
}

export function readTopoJson(file: string, json: Json, source: Source): Layer {
  if (!isRecord(json.objects)) throw new InputError("gis.damaged", { file });
  const topology = json as unknown as Topology;
  const name = chooseLayer(file, Object.keys(topology.objects), source.layer);
  let features: object;
  try {
    features = feature(topology, topology.objects[name]);
  } catch {
    throw new InputError("gis.damaged", { file });
  }
  return readGeoJson(file, { ...features, crs: json.crs }, source);
}
