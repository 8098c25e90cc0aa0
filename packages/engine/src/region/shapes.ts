import type { Finding } from "@wardroom/schema/finding";
import type { LonLat } from "@wardroom/schema/text";
import type { FeatureCollection, Geometry } from "geojson";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { Region } from "./region.ts";

export type UnitTopology = Topology<{ units: GeometryCollection }>;
export type Bounds = [west: number, south: number, east: number, north: number];

/** What is drawn and never measured, in longitude and latitude. */
export interface RegionShapes {
  /**
   * Simplified and quantized. `objects.units.geometries` is in unit order: Polygon, MultiPolygon, or type null for a
   * unit without a shape. Outer rings run clockwise, and neighbours share arcs.
   */
  topology: UnitTopology;
  /** A point well inside each unit. */
  innerPoints: LonLat[];
  bounds: Bounds;
  /** In the order of the region's barriers. */
  barriers: { name: string; lines: LonLat[][] }[];
  /** Pairs of units that count as neighbours although they share no border. */
  links: [number, number][];
  /** The overlays themselves are large, so the page fetches them only when one is switched on. */
  overlayNames: string[];
  /** The source had no shapes, so these are stand-in tiles. */
  schematic: boolean;
}

export interface Overlay {
  name: string;
  features: FeatureCollection<Geometry, { label: string }>;
}

/** The census blocks that were summed into the units. */
export interface Blocks {
  ids: string[];
  unit: Int32Array;
  population: Float64Array;
  /** Longitude and latitude in turn; null where blocks came from a table without positions. */
  points: Float64Array | null;
}

/** All that is known of a region. */
export interface RegionBundle {
  region: Region;
  shapes: RegionShapes;
  overlays: Overlay[];
  blocks: Blocks | null;
  findings: Finding[];
}
