import { createRequire } from "node:module";
import type { FeatureCollection, Geometry } from "geojson";

export type Point = [x: number, y: number];
/** A polygon's rings as arc numbers, where `~n` is arc n backwards. Outer rings run clockwise. */
export type Shape = number[][] | null;

/** Arc n is the `nn[n]` vertices from `ii[n]` on. */
interface Vertices {
  xx: Float64Array;
  yy: Float64Array;
  nn: Uint32Array;
  ii: Uint32Array;
}

export interface Arcs {
  getVertexData(): Vertices;
  updateVertexData(nn: number[], xx: number[], yy: number[]): void;
  dedupCoords(): void;
  toArray(): Point[][];
}

export interface Dataset {
  arcs: Arcs;
  layers: { shapes?: Shape[] }[];
}

/** The points where arcs meet. */
export interface Nodes {
  arcs: Arcs;
}

export interface Crs {
  is_latlong: boolean;
}

type Options = Record<string, string | number | boolean | undefined>;
type Inputs = Record<string, { content: Buffer } | undefined>;

/** The parts that we use. They are not a documented interface, which is why the version is pinned. */
interface Mapshaper {
  cmd: {
    cleanLayers(layers: Dataset["layers"], dataset: Dataset, options: Options): void;
    simplify(dataset: Dataset, options: Options): void;
  };
  internal: {
    importContent(inputs: Inputs, options: Options): Dataset;
    importDbfTable(content: Buffer, options: Options): { getRecords(): Record<string, unknown>[] };
    importGeoJSON(json: FeatureCollection<Geometry | null>, options: Options): Dataset;
    buildTopology(dataset: Dataset): void;
    exportDatasetAsGeoJSON(dataset: Dataset, options: Options): FeatureCollection<Geometry | null>;
    exportFileContent(
      dataset: Dataset,
      options: Options,
    ): { filename: string; content: string | ArrayBuffer | Uint8Array }[];
    findAnchorPoint(shape: Shape, arcs: Arcs): { x: number; y: number } | null;
    addIntersectionCuts(dataset: Dataset, options: Options): Nodes;
    getSelfIntersectionSplitter(nodes: Nodes): (ring: number[]) => number[][];
    dissolvePolygonGroups2(groups: number[][], layer: object, dataset: Dataset, options: Options): Shape[];
    dissolveArcs(dataset: Dataset): void;
    parsePrj(text: string): Crs;
    parseCrsString(text: string): Crs;
    getProjTransform2(from: Crs, to: Crs): (x: number, y: number) => Point | null;
  };
}

let loaded: Mapshaper | undefined;

/** Loaded on first use: a warm start and a plain plan file never need it. */
export function mapshaper(): Mapshaper {
  loaded ??= createRequire(import.meta.url)("mapshaper") as Mapshaper;
  return loaded;
}
