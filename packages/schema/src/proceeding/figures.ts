import type { Score } from "../score.ts";

/**
 * A plan's scores as one flat list, by measure: a name from `PLAIN_MEASURES`, or a kind and what it is about, such as
 * "splits:ward". They say nothing of where a district lies, so a sealed contest entry may show them.
 */
export type Figures = Record<string, number | null>;

const PLAIN_MEASURES = [
  "schwartzberg",
  "polsbyPopper",
  "reock",
  "convexHull",
  "cutEdges",
  "wsd",
  "diameter",
  "spread",
  "maxDeviation",
] as const;
export const COMMUNITIES_WHOLE = "communitiesWhole";

type Subject = "splits" | "pieces" | "crossings" | "topShare" | "majorities" | "range";
export type MeasureKind = (typeof PLAIN_MEASURES)[number] | typeof COMMUNITIES_WHOLE | Subject;

const HIGHER_IS_BETTER: MeasureKind[] = [
  "schwartzberg",
  "polsbyPopper",
  "reock",
  "convexHull",
  COMMUNITIES_WHOLE,
  "topShare",
  "majorities",
];

export function parseMeasure(measure: string): { kind: MeasureKind; name: string } {
  const [kind, ...name] = measure.split(":");
  return { kind: kind as MeasureKind, name: name.join(":") };
}

/** Multiplying by this makes a lower figure the better one, whatever the measure. */
export function lossSign(measure: string): 1 | -1 {
  return HIGHER_IS_BETTER.includes(parseMeasure(measure).kind) ? -1 : 1;
}

/** `isShare` says, for each of the region's attributes, whether it is a share or a value. */
export function figuresOf(score: Score, isShare: boolean[]): Figures {
  const figures: Figures = Object.fromEntries(PLAIN_MEASURES.map((measure) => [measure, score[measure]]));
  for (const [level, { split, pieces }] of Object.entries(score.splits)) {
    figures[`splits:${level}`] = split;
    figures[`pieces:${level}`] = pieces;
  }
  for (const [barrier, count] of Object.entries(score.crossings)) figures[`crossings:${barrier}`] = count;
  isShare.forEach((share, position) => {
    const byDistrict = score.districts.map((district) => district.attributes[position]);
    const { name } = byDistrict[0];
    if (share) {
      figures[`topShare:${name}`] = Math.max(...byDistrict.map(({ value }) => value ?? 0));
      figures[`majorities:${name}`] = byDistrict.filter(({ value }) => (value ?? 0) > 0.5).length;
    } else {
      figures[`range:${name}`] = Math.max(...byDistrict.map(({ lowest, highest }) => (highest ?? 0) - (lowest ?? 0)));
    }
  });
  return figures;
}
