import { scorePlan } from "@wardroom/engine/measures/scorer";
import type { Assignment } from "@wardroom/engine/region/region";
import { matchNumbers, movedPeople } from "@wardroom/engine/search/numbering";
import { type Figures, figuresOf, keepsWhole } from "@wardroom/schema/proceeding/figures";
import type { Score } from "@wardroom/schema/score";
import { listCommunities } from "./communities.ts";
import type { Sitting } from "./sitting.ts";

type Yardstick = (assignment: Assignment, score: Score) => Figures;

/** Leaves unassigned whatever lies in a district that the rules do not have. */
export const withinDistricts = (assignment: Assignment, districts: number): Assignment =>
  assignment.map((district) => (district <= districts ? district : 0));

export function planInForce({ proceeding, book }: Sitting) {
  return book.region.plans.find(({ name }) => name === proceeding.planInForce);
}

/** The figures that follow from the rules alone. People moved are counted under the numbering that moves fewest. */
export function ruleFigures(sitting: Sitting, assignment: Assignment, score: Score): Figures {
  const { region } = sitting.book;
  const isShare = region.attributes.map(({ shareOf }) => shareOf !== null);
  const figures = figuresOf(score, isShare);
  const current = planInForce(sitting)?.assignment;
  if (current) figures.moved = movedPeople(region, current, matchNumbers(region, assignment, current));
  return figures;
}

/** Gives all of a plan's figures, those on communities included. */
export async function yardstick(sitting: Sitting): Promise<Yardstick> {
  const communities = await listCommunities(sitting);
  return (assignment, score) => {
    const communitiesWhole = communities.filter(({ units }) => keepsWhole(assignment, units)).length;
    return { ...ruleFigures(sitting, assignment, score), ...(communities.length > 0 && { communitiesWhole }) };
  };
}

/** Any complete plan has every measure, so this scores the simplest one. */
export function measuresOf({ book }: Sitting, measure: Yardstick): string[] {
  const undivided = new Uint16Array(book.region.ids.length).fill(1);
  return Object.keys(measure(undivided, scorePlan(book, undivided)));
}
