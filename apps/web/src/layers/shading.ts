import { SQUARE_METRES_PER_KM2 } from "@wardroom/engine/measures/shape";
import { type Region, unitValue } from "@wardroom/engine/region/region";
import type { LayerChoices } from "../editor/desk.ts";

export interface Shading {
  /** Each unit's figure; NaN where it has none. */
  values: Float64Array;
  isShare: boolean;
  /** Where each class after the first begins. */
  breaks: number[];
  ramp: string[];
  colors: (string | null)[];
}

/** Steadily darker, so the order survives colour blindness and a photocopier. */
const RAMP = ["#f1f0d5", "#cde2bf", "#9bcdb4", "#63b0b1", "#3d8aa8", "#315f94"];
/** A group that is the majority somewhere gets a break at one half. */
const COMMON_SHARE_BREAKS = [0.1, 0.25, 0.5, 0.75, 0.9];

/** Classes of about as many units each, at figures round enough to read. */
function quantileBreaks(sorted: Float64Array): number[] {
  const exact = RAMP.slice(1).map((_, at) => sorted[Math.floor((sorted.length * (at + 1)) / RAMP.length)]);
  const distinct = (breaks: number[]) => [...new Set(breaks)].filter((value) => value > sorted[0]);
  const rounded = [2, 3, 4].map((digits) => distinct(exact.map((value) => Number(value?.toPrecision(digits)))));
  return rounded.find(({ length }) => length === distinct(exact).length) ?? distinct(exact);
}

function shareBreaks(sorted: Float64Array): number[] {
  const nearTop = sorted[Math.floor(sorted.length * 0.98)];
  const step = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1].find((size) => size * RAMP.length >= nearTop);
  return step ? RAMP.slice(1).map((_, at) => step * (at + 1)) : COMMON_SHARE_BREAKS;
}

export function shade(region: Region, by: NonNullable<LayerChoices["shadeBy"]>): Shading {
  const attribute = by === "density" ? null : region.attributes[by];
  const values = region.population.map((people, unit) =>
    attribute ? unitValue(attribute, unit) : (people / region.area[unit]) * SQUARE_METRES_PER_KM2,
  );
  const sorted = values.filter(Number.isFinite).sort();
  const isShare = Boolean(attribute?.shareOf);
  const breaks = isShare ? shareBreaks(sorted) : quantileBreaks(sorted);
  const ramp = [0, ...breaks].map((_, at) => RAMP[Math.round((at * (RAMP.length - 1)) / (breaks.length || 1))]);
  const colors = Array.from(values, (value) =>
    Number.isFinite(value) ? ramp[breaks.findLastIndex((start) => value >= start) + 1] : null,
  );
  return { values, isShare, breaks, ramp, colors };
}
