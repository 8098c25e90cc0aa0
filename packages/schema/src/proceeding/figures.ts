import { type Message, message } from "../messages/message.ts";
import type { Score } from "../score.ts";

/**
 * A plan's scores as one flat list, by measure: a name from `PLAIN_MEASURES`, or a kind and what it is about, such as
 * "splits:ward". They say nothing of where a district lies, so a sealed contest entry may show them.
 */
export type Figures = Record<string, number>;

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

type Subject = "splits" | "pieces" | "crossings" | "topShare" | "majorities" | "range";
type MeasureKind = (typeof PLAIN_MEASURES)[number] | "communitiesWhole" | "moved" | Subject;

const HIGHER_IS_BETTER: MeasureKind[] = [
  "schwartzberg",
  "polsbyPopper",
  "reock",
  "convexHull",
  "communitiesWhole",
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

export function measureName(measure: string): Message {
  const { kind, name } = parseMeasure(measure);
  return message(`figure.${kind}`, { name });
}

export function measureMeaning(measure: string): Message {
  const { kind, name } = parseMeasure(measure);
  return message(`figure.${kind}.about`, { name });
}

/** A figure as it is printed, with the digits that its measure deserves. */
export function figureWords(measure: string, value: number | null | undefined): Message {
  if (value === null || value === undefined) return message("figure.as.missing");
  const { kind } = parseMeasure(measure);
  if (kind === "maxDeviation" || kind === "topShare") return message("figure.as.percent", { value });
  if (kind === "diameter") return message("figure.as.kilometres", { value });
  const isRatio = ["schwartzberg", "polsbyPopper", "reock", "convexHull"].includes(kind);
  return message(isRatio ? "figure.as.ratio" : "figure.as.whole", { value });
}

/** The few measures that most people ask about, of those that a plan has. */
export function headlineMeasures(figures: Record<string, unknown>): string[] {
  const measures = Object.keys(figures);
  const splits = measures.filter((measure) => parseMeasure(measure).kind === "splits").slice(0, 2);
  const compactness = "schwartzberg" in figures ? "schwartzberg" : "cutEdges";
  return [compactness, "spread", ...splits, "communitiesWhole"].filter((measure) => measure in figures);
}

export const headlinesFirst = (figures: Record<string, unknown>): string[] => [
  ...new Set([...headlineMeasures(figures), ...Object.keys(figures)]),
];

/** `isShare` says, for each of the region's attributes, whether it is a share or a value. */
export function figuresOf(score: Score, isShare: boolean[]): Figures {
  const figures: Figures = {};
  for (const measure of PLAIN_MEASURES) {
    const value = score[measure];
    if (value !== null) figures[measure] = value;
  }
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

export function keepsWhole(assignment: ArrayLike<number>, units: readonly number[]): boolean {
  const district = assignment[units[0]];
  return district !== 0 && units.every((unit) => assignment[unit] === district);
}

/** A group's share is a fact for people to weigh, so no plan is called better or worse for it. */
export function hasBetter(measure: string): boolean {
  return !["topShare", "majorities"].includes(parseMeasure(measure).kind);
}
