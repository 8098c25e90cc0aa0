export const OBJECTIVES = [
  "schwartzberg",
  "polsby-popper",
  "cut-edges",
  "wsd",
  "diameter",
  "spread",
  "splits",
  "moved",
] as const;
/** Those that an integer program can take, its own first. */
export const LINEAR_OBJECTIVES: readonly Objective[] = ["wsd", "cut-edges", "spread", "splits", "moved"];
export const METHODS = ["anneal", "exact", "ip", "dada", "ep"] as const;
export const POOL_METHODS = ["ep", "uniform", "recom"] as const;
export const INTENTS = [
  "repair",
  "complete",
  "compact",
  "balance",
  "mend",
  "together",
  "alternatives",
  "fresh",
] as const;

export type Objective = (typeof OBJECTIVES)[number];
export type Method = (typeof METHODS)[number];
export type PoolMethod = (typeof POOL_METHODS)[number];
export type Intent = (typeof INTENTS)[number];
