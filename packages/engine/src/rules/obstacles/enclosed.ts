import { message } from "@wardroom/schema/messages/message";
import { neighborsOf } from "../../region/graph.ts";
import { populationOf } from "../../region/region.ts";
import { nameTie, type Site } from "./site.ts";

/** Land too small for a district must join the one unit or tie that leads out of it, and together they may be too large. */
export function* enclosedLand(site: Site) {
  const { book, band, ties } = site;
  const people = Float64Array.from(ties, (units) => populationOf(book.region, units));
  const bound = people.slice();
  for (const { gate, behind } of cutOffLand(site, people)) if (behind < band.low) bound[gate] += behind;
  const tie = bound.findIndex((total) => total > band.high + 1e-6);
  if (tie < 0) return;
  yield message("impossible.enclosed", { what: nameTie(site, ties[tie][0]), people: bound[tie], high: band.high });
}

/** For each tie, the people of every piece that its land would fall into without it, by Tarjan's depth-first search. */
function cutOffLand({ ties, tieOf, joinable }: Site, people: Float64Array) {
  const pieces: { gate: number; behind: number }[] = [];
  const reachedAt = new Int32Array(ties.length);
  const earliest = new Int32Array(ties.length);
  const below = people.slice();
  /** Of the people below a tie, those who have no way around it. */
  const cutOff = new Float64Array(ties.length);
  let clock = 0;
  for (let root = 0; root < ties.length; root++) {
    if (reachedAt[root]) continue;
    const land: number[] = [];
    const enter = (tie: number) => {
      earliest[tie] = reachedAt[tie] = ++clock;
      land.push(tie);
      const waiting: number[] = [];
      for (const unit of ties[tie]) for (const other of neighborsOf(joinable, unit)) waiting.push(tieOf[other]);
      return { tie, waiting };
    };
    const path = [enter(root)];
    while (path.length > 0) {
      const { tie, waiting } = path[path.length - 1];
      const next = waiting.pop();
      if (next === undefined) {
        path.pop();
        const gate = path.at(-1)?.tie;
        if (gate === undefined) break;
        below[gate] += below[tie];
        earliest[gate] = Math.min(earliest[gate], earliest[tie]);
        if (earliest[tie] < reachedAt[gate]) continue;
        pieces.push({ gate, behind: below[tie] });
        cutOff[gate] += below[tie];
      } else if (reachedAt[next]) earliest[tie] = Math.min(earliest[tie], reachedAt[next]);
      else path.push(enter(next));
    }
    for (const gate of land) pieces.push({ gate, behind: below[root] - people[gate] - cutOff[gate] });
  }
  return pieces;
}
