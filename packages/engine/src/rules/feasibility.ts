import { type Message, message } from "@wardroom/schema/messages/message";
import { connectedPieces, type Graph } from "../region/graph.ts";
import { allUnits, groupMembers, populationOf } from "../region/region.ts";
import { districtsFor, leastSpread, type PeopleBand, peopleBand } from "./band-arithmetic.ts";
import { attributeObstacles } from "./obstacles/attributes.ts";
import { enclosedLand } from "./obstacles/enclosed.ts";
import { type Limits, limitObstacles } from "./obstacles/limits.ts";
import { type Site, surveySite } from "./obstacles/site.ts";
import { tieObstacles } from "./obstacles/ties.ts";
import type { RuleBook } from "./rule-book.ts";

/**
 * Why no plan can meet the rules, where arithmetic shows it; null says only that it does not. With `limits`, also why
 * none can be reached from a plan with its locks, closed districts and cap on people moved.
 */
export function explainImpossible(book: RuleBook, limits: Limits = {}): Message | null {
  const site = surveySite(book, peopleBand(book));
  const checks = [counts, tieObstacles, lands, enclosedLand, pieces, attributeObstacles];
  for (const check of checks) for (const reason of check(site)) return reason;
  for (const reason of limitObstacles(site, limits)) return reason;
  return null;
}

function* counts({ book, band, ties }: Site) {
  const { region, districts } = book;
  const people = populationOf(region);
  if (ties.length < districts) yield message("impossible.tooFewUnits", { count: ties.length, districts });
  if (leastSpread(book) > book.maxSpread) yield message("impossible.spreadDoesNotDivide", { people, districts });
  if (people > band.high * districts || people < band.low * districts) {
    yield message("impossible.toleranceDoesNotDivide", { people, districts });
  }
}

/** Land that no district can leave has to hold a whole number of them. */
function* lands({ book, band, joinable }: Site) {
  yield* landsOf(book, band, book.graph, []);
  if (joinable === book.graph) return;
  yield* landsOf(
    book,
    band,
    joinable,
    book.barriers.flatMap(({ name, cost }) => (cost === null ? name : [])),
  );
}

function* landsOf(book: RuleBook, band: PeopleBand, graph: Graph, barriers: string[]) {
  const { region, districts } = book;
  const lands = connectedPieces(graph, allUnits(region))
    .map((units) => ({ id: region.ids[units[0]], people: populationOf(region, units) }))
    .map((land) => ({ ...land, ...districtsFor(land.people, band) }))
    .sort((a, b) => a.people - b.people);
  if (lands.length < 2) return;
  const cause = barriers.length > 0 ? "barrier" : "gap";
  // The largest land is the one left over, and of the others the largest is the one that people will recognise.
  const misfit =
    lands.slice(0, -1).findLast(({ fewest, most }) => fewest > most) ?? lands.find(({ fewest, most }) => fewest > most);
  if (misfit) {
    const { id, people, fewest, most } = misfit;
    const size = message("impossible.betweenCounts", { fewer: most, more: fewest, ...band });
    yield message(cause === "barrier" ? "impossible.barrierSide" : "impossible.island", { barriers, id, people, size });
  }
  const fewest = lands.reduce((sum, land) => sum + land.fewest, 0);
  const most = lands.reduce((sum, land) => sum + land.most, 0);
  if (fewest > districts || most < districts) {
    const side = fewest > districts ? "more" : "fewer";
    yield message("impossible.landsAddUp", {
      cause,
      barriers,
      count: lands.length,
      side,
      fewest,
      most: Math.min(most, districts),
      districts,
    });
  }
}

function* pieces({ book: { maxPieces, region }, band }: Site) {
  if (!maxPieces) return;
  const needed = groupMembers(maxPieces.level)
    .map((units) => districtsFor(populationOf(region, units), band).fewest)
    .reduce((sum, fewest) => sum + (fewest > 1 ? fewest : 0), 0);
  if (needed <= maxPieces.pieces) return;
  yield message("impossible.pieces", { level: maxPieces.level.name, needed, most: maxPieces.pieces });
}
