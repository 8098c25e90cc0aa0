import type { DistrictScore } from "@wardroom/schema/score";
import { connectedPieces } from "../region/graph.ts";
import { type Assignment, type Attribute, type Level, populationOf, type Region, unitValue } from "../region/region.ts";
import type { RuleBook } from "../rules/rule-book.ts";
import { diameter, hullCompactness, schwartzberg, weightedSquaredDistance } from "./shape.ts";

/** One district's figures, and what the plan's figures are added up from. */
export interface MeasuredDistrict {
  score: DistrictScore;
  members: number[];
  /** Members outside the largest piece. */
  strays: number[];
  /** Adjacent pairs with one end here and the other in another district. */
  cutEdges: number;
  wsd: number;
  diameter: number;
  /** For each level, the groups that this district touches. */
  groups: number[][];
}

export function measureDistrict(
  book: RuleBook,
  assignment: Assignment,
  district: number,
  members: number[],
): MeasuredDistrict {
  const { region } = book;
  const { area, perimeter, cutEdges, borderUnits } = walkBorder(book, assignment, district, members);
  const pieces = connectedPieces(book.graph, members);
  const population = populationOf(region, members);
  const compactness = area > 0 && perimeter > 0 ? schwartzberg(area, perimeter) : null;
  return {
    score: {
      district,
      units: members.length,
      population,
      deviation: population - book.ideal,
      contiguous: pieces.length <= 1,
      pieces: pieces.length,
      schwartzberg: compactness,
      polsbyPopper: compactness === null ? null : compactness ** 2,
      ...hullCompactness(region, borderUnits, area),
      attributes: region.attributes.map((attribute) => measureAttribute(region, attribute, members)),
    },
    members,
    strays: pieces.slice(1).flat(),
    cutEdges,
    wsd: weightedSquaredDistance(region, members),
    diameter: diameter(region, members),
    groups: region.levels.map((level) => groupsTouched(level, members)),
  };
}

function walkBorder({ region, graph }: RuleBook, assignment: Assignment, district: number, members: number[]) {
  let area = 0;
  let perimeter = 0;
  let cutEdges = 0;
  const borderUnits: number[] = [];
  for (const unit of members) {
    let exposed = region.outerBorder[unit];
    for (let arc = graph.offsets[unit]; arc < graph.offsets[unit + 1]; arc++) {
      const other = assignment[graph.neighbors[arc]];
      if (other === district) continue;
      exposed += graph.border[arc];
      if (other !== 0) cutEdges++;
    }
    area += region.area[unit];
    perimeter += exposed;
    if (exposed > 0) borderUnits.push(unit);
  }
  return { area, perimeter, cutEdges, borderUnits };
}

export function measureAttribute(
  { population }: Region,
  attribute: Attribute,
  members: readonly number[],
): DistrictScore["attributes"][number] {
  const { name, values, shareOf } = attribute;
  let sum = 0;
  let weight = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  for (const unit of members) {
    const value = unitValue(attribute, unit);
    if (Number.isNaN(value)) continue;
    sum += shareOf ? values[unit] : value * population[unit];
    weight += shareOf ? shareOf[unit] : population[unit];
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  if (lowest > highest) return { name, value: null, lowest: null, highest: null };
  return { name, value: weight > 0 ? sum / weight : null, lowest, highest };
}

function groupsTouched({ groupOf, groupNames }: Level, members: number[]): number[] {
  const seen = new Uint8Array(groupNames.length);
  const groups: number[] = [];
  for (const unit of members) {
    const group = groupOf[unit];
    if (group < 0 || seen[group]) continue;
    seen[group] = 1;
    groups.push(group);
  }
  return groups;
}

/** The gap between the highest and lowest unit of a district, on one attribute. */
export function attributeRange(region: Region, attribute: Attribute, district: DistrictScore): number {
  const { lowest, highest } = district.attributes[region.attributes.indexOf(attribute)];
  return (highest ?? 0) - (lowest ?? 0);
}
