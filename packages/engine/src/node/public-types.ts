// What `wardroom/engine` promises to scripts. It imports nothing, so that the engine's own types are free to change.

/** A place to be divided. Get one from `loadRegion`. */
export interface Region {
  readonly name: string;
  /** The units' ids, in the order that every plan uses. */
  readonly ids: readonly string[];
  readonly population: ArrayLike<number>;
  readonly districts: number;
  readonly tolerance: number;
  /** What reading the files left out or had to assume. */
  readonly warnings: readonly string[];
}

/** For a bare data file, in place of a region.json. */
export interface RegionOptions {
  id?: string;
  population?: string;
  /** A second layer or table that has the population column. */
  people?: string;
  districts?: number;
}

/** Each unit's district, from 1; 0 is unassigned. */
export type Plan = ArrayLike<number>;

/** The region's own districts and tolerance apply unless given. Units are named by id. */
export interface Rules {
  districts?: number;
  tolerance?: number;
  maxSpread?: number;
  keepWhole?: string;
  maxPieces?: { level: string; pieces: number };
  /** Hard without a cost. A stretch is two [longitude, latitude] points. */
  barriers?: { name: string; cost?: number; stretch?: [[number, number], [number, number]] }[];
  pins?: { name?: string; unit: string; district: number }[];
  apart?: { name?: string; units: string[] }[];
  together?: { name?: string; units: string[] }[];
  shares?: { attribute: string; over: number; districts: number }[];
  ranges?: { attribute: string; most?: number; cost?: number }[];
  pointContiguity?: boolean;
}

/** A measure is null where the region has no shapes. */
export interface Score {
  valid: boolean;
  problems: { kind: string; message: string; district?: number; units: string[] }[];
  spread: number;
  maxDeviation: number;
  schwartzberg: number | null;
  polsbyPopper: number | null;
  reock: number | null;
  convexHull: number | null;
  cutEdges: number;
  wsd: number | null;
  diameter: number | null;
  splits: Record<string, { split: number; pieces: number }>;
  crossings: Record<string, number>;
  districts: {
    district: number;
    population: number;
    contiguous: boolean;
    schwartzberg: number | null;
    attributes: { name: string; value: number | null; lowest: number | null; highest: number | null }[];
  }[];
}

export type Objective =
  "schwartzberg" | "polsby-popper" | "cut-edges" | "wsd" | "diameter" | "spread" | "splits" | "moved";

export interface SearchOptions {
  rules?: Rules;
  seconds?: number;
  /** With `steps` and no `seconds`, the same seed gives the same result. */
  steps?: number;
  seed?: number;
  threads?: number;
  /** Ends the search early, with the best found so far. */
  signal?: AbortSignal;
  onProgress?(progress: { fraction: number; objective?: number }): void;
}

export interface OptimizeOptions extends SearchOptions {
  /** One objective, or a weight for each of several. */
  objective: Objective | Partial<Record<Objective, number>>;
  method?: "anneal" | "exact" | "ip" | "dada" | "ep";
  from?: Plan;
}

export interface PoolOptions extends SearchOptions {
  count: number;
  method?: "ep" | "uniform" | "recom";
}

export interface Optimum {
  plan: Plan;
  score: Score;
  objective: number;
  bound: number | null;
  /** True only when proved. */
  optimal: boolean;
  seconds: number;
}
