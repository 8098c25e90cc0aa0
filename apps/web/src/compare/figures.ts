import type { Region } from "@wardroom/engine/region/region";
import type { DistrictScore, Score } from "@wardroom/schema/score";
import type { Translate } from "../language/language.ts";

/** One row of a table of differences. */
export interface Figure<Source> {
  name: string;
  of(source: Source): number | null;
  digits?: number;
  percent?: boolean;
  /** Which way is an improvement; left out where that is for people to judge. */
  better?: "higher" | "lower";
}

/** Those that a resident can read without a formula. */
export function mainFigures({ levels }: Region, t: Translate): Figure<Score>[] {
  return [
    { name: t("compare.spread"), of: (score) => score.spread, better: "lower" },
    { name: t("compare.maxDeviation"), of: (score) => score.maxDeviation, percent: true, digits: 1, better: "lower" },
    { name: t("compare.compactness"), of: (score) => score.schwartzberg, digits: 3, better: "higher" },
    ...levels.map(
      ({ name }): Figure<Score> => ({
        name: t("compare.splits", { level: name }),
        of: (score) => score.splits[name].split,
        better: "lower",
      }),
    ),
  ];
}

export function otherFigures({ levels, barriers }: Region, t: Translate): Figure<Score>[] {
  const lower = (name: string, of: Figure<Score>["of"], digits = 0) => ({ name, of, digits, better: "lower" as const });
  return [
    lower(t("compare.unassigned"), (score) => score.unassigned),
    { name: t("goal.polsby-popper"), of: (score) => score.polsbyPopper, digits: 3, better: "higher" },
    lower(t("goal.cut-edges"), (score) => score.cutEdges),
    lower(t("goal.wsd"), (score) => score.wsd),
    lower(t("compare.diameter"), (score) => score.diameter, 1),
    ...levels.map(({ name }) => lower(t("compare.pieces", { level: name }), (score) => score.splits[name].pieces)),
    ...barriers.map(({ name }) => lower(t("compare.crossings", { name }), (score) => score.crossings[name])),
  ];
}

export function districtFigures({ attributes }: Region, t: Translate): Figure<DistrictScore>[] {
  return [
    { name: t("compare.population"), of: (district) => district.population },
    { name: t("compare.compactness"), of: (district) => district.schwartzberg, digits: 3, better: "higher" },
    ...attributes.map(
      ({ name, shareOf }, position): Figure<DistrictScore> => ({
        name,
        of: (district) => district.attributes[position].value,
        ...(shareOf && { percent: true, digits: 1 }),
      }),
    ),
  ];
}
