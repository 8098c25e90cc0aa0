import type { Geometry } from "geojson";
import type { Grid } from "../formats/grid.ts";
import type { Table } from "../formats/table.ts";

/** What any data file comes to: rows, and perhaps a shape or a node for each. */
export interface Layer {
  table: Table;
  /** In longitude and latitude. */
  geometries?: (Geometry | null)[];
  /** A graph's edges, each once. The length is in the file's own unit, and NaN where it gives none. */
  edges?: { a: number; b: number; length: number }[];
}

/** A file that has been opened. Whether a sheet has a header, and what other JSON means, is for its reader to say. */
export type Opened =
  | { kind: "layer"; file: string; layer: Layer }
  | { kind: "sheet"; file: string; grid: Grid }
  | { kind: "json"; file: string; json: unknown };
