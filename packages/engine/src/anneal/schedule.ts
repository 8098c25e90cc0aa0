import type { Chain } from "./chain.ts";

/**
 * Each pair runs from start to end, geometrically. Both are in scales, the usual size of a move's change in the
 * objective, which is measured on the plan at hand.
 */
export interface Schedule {
  temperature: [number, number];
  /** The price of one typical node too many or too few in a district. */
  firmness: [number, number];
}

/** Starting points, for a cooling that only polishes and for one that forgets its start. */
const FIRST_TEMPERATURE: [number, number] = [0.15, 0.65];
const FIRST_FIRMNESS: [number, number] = [0.07, 0.06];
/** A cooling that another will refine ends warm and lax; the finest one freezes. */
const LAST = { refined: { temperature: 0.14, firmness: 0.2 }, finest: { temperature: 0.045, firmness: 1.5 } };
/**
 * Where a node is this many windows wide, valid plans are so rare that the best of them is far from smooth. They are
 * met by staying hot while pressing hard on population.
 */
const ROUGHEST = { tightness: 8, heating: 2.5, lastTemperature: 0.3 };

export const between = ([start, end]: [number, number], progress: number) => start * (end / start) ** progress;

/** `heat` is a run's. `tradable` says that exact balancing can close what the cooling leaves open. */
export function scheduleFor({ band }: Chain, heat: number, finest: boolean, tradable: boolean): Schedule {
  const last = finest ? LAST.finest : LAST.refined;
  const tightness = Math.min(MOST_TIGHTNESS, Math.max(1, band.tightness));
  const roughness = tradable ? 0 : Math.min(1, Math.log(tightness) / Math.log(ROUGHEST.tightness));
  return {
    temperature: [
      between(FIRST_TEMPERATURE, heat) * ROUGHEST.heating ** roughness,
      between([last.temperature, ROUGHEST.lastTemperature], roughness),
    ],
    firmness: [tightness * between(FIRST_FIRMNESS, heat), tightness * last.firmness],
  };
}

/** A window may have no width at all, and pressing harder than this would freeze the first move. */
const MOST_TIGHTNESS = 20;
