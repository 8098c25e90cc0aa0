import { connectedPieces } from "@wardroom/engine/region/graph";
import { findBarrier, findLevel } from "@wardroom/engine/region/lookup";
import type { Assignment, Crossing, Level } from "@wardroom/engine/region/region";
import { crossedPairs } from "@wardroom/engine/rules/flaws";
import { adjacentCrossings, type RuleBook } from "@wardroom/engine/rules/rule-book";
import { parseMeasure } from "@wardroom/schema/proceeding/figures";
import type { Flaw } from "@wardroom/schema/score";
import type { Tour } from "../editor/desk.ts";
import { membersOf, unitsOf } from "../editor/tools/edits.ts";
import { groupName } from "../map/unit-facts.tsx";

type Stops = Tour["stops"];

const unnamed = (places: number[][]): Stops => places.filter((units) => units.length > 0).map((units) => ({ units }));

function splitGroups(level: Level, assignment: Assignment): Stops {
  return membersOf(level).flatMap((units, group) => {
    const districts = new Set(units.map((unit) => assignment[unit]));
    districts.delete(0);
    return districts.size > 1 ? [{ name: groupName(level, group), units }] : [];
  });
}

/** Crossings that follow one another along a barrier are one place. */
function crossedStretches({ graph }: RuleBook, pairs: Crossing[], assignment: Assignment): Stops {
  const units = new Set(crossedPairs(pairs, assignment).flatMap(({ a, b }) => [a, b]));
  return unnamed(connectedPieces(graph, [...units]));
}

/** Each separate place that causes a problem. None where the cause is no one place, as with a district not started. */
export function causesOf(book: RuleBook, assignment: Assignment, { kind, district, units, message }: Flaw): Stops {
  const { region, graph } = book;
  switch (kind) {
    case "unassigned":
      return unnamed(connectedPieces(graph, unitsOf(assignment, 0)).reverse());
    case "pieces":
      return unnamed(connectedPieces(graph, unitsOf(assignment, district ?? 0)).slice(1));
    case "split":
      return splitGroups(findLevel(region, String(message.values?.level)), assignment);
    case "barrier": {
      const pairs = book.barriers.filter(({ name, cost }) => name === message.values?.name && cost === null);
      return crossedStretches(
        book,
        pairs.flatMap(({ crossings }) => crossings),
        assignment,
      );
    }
    case "spread": {
      const people = new Float64Array(book.districts + 1);
      for (const [unit, own] of assignment.entries()) people[own] += region.population[unit];
      const bySize = [...people.keys()].slice(1).sort((a, b) => people[b] - people[a]);
      return unnamed([bySize[0], bySize[bySize.length - 1]].map((own) => unitsOf(assignment, own)));
    }
    case "apart":
      return unnamed(units.map((unit) => [unit]));
    default:
      return unnamed([units.length === 0 && district ? unitsOf(assignment, district) : units]);
  }
}

/** The places that a score such as "splits:ward" counts. */
export function countedBy(book: RuleBook, assignment: Assignment, measure: string): Stops {
  const { kind, name } = parseMeasure(measure);
  if (kind !== "crossings") return splitGroups(findLevel(book.region, name), assignment);
  return crossedStretches(book, adjacentCrossings(findBarrier(book.region, name), book.graph), assignment);
}
