import type { Region } from "@wardroom/engine/region/region";
import { hasBetter, lossSign, measureName, parseMeasure } from "@wardroom/schema/proceeding/figures";
import type { DistrictScore } from "@wardroom/schema/score";
import type { Translate } from "../language/language.ts";

/** One row of a table of differences. */
export interface Figure {
  name: string;
  /** Where it is one of the plan's measures, which can be explained. */
  measure?: string;
  digits?: number;
  percent?: boolean;
  /** Which way is an improvement; left out where that is for people to judge. */
  better?: "higher" | "lower";
}

const RATIO = { digits: 3 };
const PERCENT = { percent: true, digits: 1 };
const PRECISION: Record<string, Pick<Figure, "digits" | "percent">> = {
  ...{ schwartzberg: RATIO, polsbyPopper: RATIO, reock: RATIO, convexHull: RATIO },
  ...{ maxDeviation: PERCENT, topShare: PERCENT },
  diameter: { digits: 1 },
};

export function planFigure(measure: string, t: Translate): Figure {
  return {
    measure,
    name: t(measureName(measure)),
    ...PRECISION[parseMeasure(measure).kind],
    ...(hasBetter(measure) && { better: lossSign(measure) < 0 ? "higher" : "lower" }),
  };
}

export function districtFigures({ attributes }: Region, t: Translate) {
  const figures: (Figure & { of(district: DistrictScore): number | null })[] = [
    { name: t("compare.population"), of: (district) => district.population },
    { name: t("compare.compactness"), of: (district) => district.schwartzberg, ...RATIO, better: "higher" },
  ];
  return figures.concat(
    attributes.map(({ name, shareOf }, position) => ({
      name,
      of: (district) => district.attributes[position].value,
      ...(shareOf && PERCENT),
    })),
  );
}
