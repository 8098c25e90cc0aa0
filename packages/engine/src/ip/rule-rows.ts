import { InputError } from "@wardroom/schema/messages/input-error";
import { LINEAR_OBJECTIVES } from "@wardroom/schema/search-names";
import {
  clustersByGroup,
  crossingTolls,
  extremes,
  pairGraph,
  peopleByOrigin,
  shareTotals,
} from "../clusters/cluster-totals.ts";
import { weightOf } from "../clusters/district-loss.ts";
import { edgesOf } from "../region/graph.ts";
import type { Attribute, Level } from "../region/region.ts";
import { ROUNDING_SLACK } from "../rules/rule-book.ts";
import type { Goal } from "../search/objectives.ts";
import { COST_SCALE, type Hess, sumOf } from "./hess.ts";
import type { Terms } from "./program.ts";

/** Stands in for "more than": a share must pass its threshold by this many people. */
const SHARE_MARGIN = 1e-4;

export function requireLinear({ terms }: Goal, method: string): void {
  const curved = terms.find(({ objective }) => !LINEAR_OBJECTIVES.includes(objective));
  if (curved) throw new InputError("ip.cannotOptimize", { method, objective: curved.objective });
}

export function addRules(hess: Hess): void {
  const { program, clusters } = hess;
  const { book, problem } = clusters.goal;
  keepRivalsApart(hess);
  requireShares(hess);
  if (book.maxSpread < clusters.high - clusters.low) program.atMost(spread(hess), book.maxSpread);
  if (book.maxPieces) program.atMost(pieces(hess, book.maxPieces.level), book.maxPieces.pieces);
  if (problem.from && problem.maxMoved !== undefined) program.atMost(moved(hess), problem.maxMoved + ROUNDING_SLACK);
  for (const { attribute, most } of book.ranges) if (most < Infinity) ranges(hess, attribute, most);
}

/** All of the loss but `wsd`, which is in the seats' own costs. */
export function addLoss(hess: Hess): void {
  const { program, clusters } = hess;
  const { goal } = clusters;
  const charge = (weight: number, terms: () => Terms) => weight > 0 && program.charge(terms(), weight * COST_SCALE);
  charge(weightOf(goal, "cut-edges"), () => cutEdges(hess));
  charge(weightOf(goal, "spread"), () => spread(hess));
  charge(weightOf(goal, "splits"), () => (goal.level ? pieces(hess, goal.level) : []));
  charge(weightOf(goal, "moved"), () => moved(hess));
  goal.book.ranges.forEach(({ attribute }, at) => {
    charge(goal.rangeCosts[at], () => ranges(hess, attribute, Infinity));
  });
  const tolls = crossingTolls(clusters);
  program.offset += COST_SCALE * tolls.inside.reduce((sum, toll) => sum + toll, 0);
  for (const { a, b, border: toll } of edgesOf(tolls.between)) {
    const crossed = program.continuous(1, toll * COST_SCALE);
    for (const seat of hess.seats.keys()) program.covers(crossed, sumOf([hess.x(a, seat), hess.x(b, seat)]), -1);
  }
}

function keepRivalsApart(hess: Hess): void {
  hess.seats.forEach(({ costs }, seat) => {
    for (const one of costs.keys()) {
      for (const other of hess.clusters.rivals[one]) {
        if (one > other || !costs.has(other)) continue;
        hess.program.covers(hess.open[seat], sumOf([hess.x(one, seat), hess.x(other, seat)]));
      }
    }
  });
}

function requireShares(hess: Hess): void {
  const { program, clusters } = hess;
  for (const { attribute, over, districts } of clusters.goal.book.shares) {
    const { part, whole } = shareTotals(clusters, attribute);
    const surplus = part.map((people, cluster) => people - over * whole[cluster]);
    const counted = hess.seats.map((_, seat) => {
      const terms = hess.total(seat, surplus);
      const worst = terms.reduce((sum, [, people]) => sum + Math.min(0, people), 0);
      const isOver = program.binary();
      program.atLeast([...terms, [isOver, worst - SHARE_MARGIN]], worst);
      program.covers(hess.open[seat], [[isOver, 1]]);
      return isOver;
    });
    program.atLeast(sumOf(counted), districts);
  }
}

function spread(hess: Hess): Terms {
  const { program, clusters } = hess;
  const { ideal } = clusters.goal.book;
  const [above, below] = [program.continuous(), program.continuous()];
  for (const [seat, open] of hess.open.entries()) {
    const deviation: Terms = [...hess.total(seat, clusters.population), [open, -ideal]];
    program.covers(above, deviation);
    program.atLeast([...deviation, [below, 1]], 0);
  }
  return sumOf([above, below]);
}

function cutEdges(hess: Hess): Terms {
  return edgesOf(pairGraph(hess.clusters)).flatMap(({ a, b, border: pairs }) =>
    [...hess.seats.keys()]
      .filter((seat) => hess.x(a, seat) >= 0)
      .map((seat): Terms[number] => {
        const cut = hess.program.continuous(1);
        hess.program.covers(cut, [...sumOf([hess.x(a, seat)]), ...sumOf([hess.x(b, seat)], -1)]);
        return [cut, pairs];
      }),
  );
}

/** A seat has a piece of a group when it holds one of the group's clusters and not the next. */
function pieces(hess: Hess, level: Level): Terms {
  const columns: number[] = [];
  for (const holders of clustersByGroup(hess.clusters, level)) {
    for (const [seat, { costs }] of hess.seats.entries()) {
      if (holders.length < 2 || !holders.some((cluster) => costs.has(cluster))) continue;
      const piece = hess.program.continuous(1);
      columns.push(piece);
      holders.forEach((cluster, at) => {
        const next = holders[(at + 1) % holders.length];
        hess.program.covers(piece, [...sumOf([hess.x(cluster, seat)]), ...sumOf([hess.x(next, seat)], -1)]);
      });
    }
  }
  return sumOf(columns);
}

/** Matches open seats with district numbers; people stay if their seat gets the number that they had. */
function moved(hess: Hess): Terms {
  const { program, clusters } = hess;
  const { districts, ideal } = clusters.goal.book;
  const origins = peopleByOrigin(clusters);
  const numbered = hess.seats.map(() => Array.from({ length: districts }, () => program.binary()));
  const staying: Terms = [];
  for (let number = 1; number <= districts; number++) {
    program.between(1, sumOf(numbered.map((columns) => columns[number - 1])), 1);
  }
  hess.seats.forEach(({ costs }, seat) => {
    program.between(0, [...sumOf(numbered[seat]), [hess.open[seat], -1]], 0);
    for (const cluster of costs.keys()) {
      const x = hess.x(cluster, seat);
      if (clusters.fixed[cluster]) program.covers(numbered[seat][clusters.fixed[cluster] - 1], [[x, 1]]);
      for (const [number, people] of origins[cluster]) {
        const stays = program.continuous(1);
        for (const limit of [x, numbered[seat][number - 1]]) program.covers(limit, [[stays, 1]]);
        staying.push([stays, -people]);
      }
    }
  });
  const moving = program.continuous();
  program.covers(moving, staying, ideal * districts);
  return [[moving, 1]];
}

/** Each seat's range, of at most `most`: how far it reaches up from the bottom, and down from the top, less the span. */
function ranges(hess: Hess, attribute: Attribute, most: number): Terms {
  const { program } = hess;
  const { lowest, highest } = extremes(hess.clusters, attribute);
  const bottom = lowest.reduce((a, b) => Math.min(a, b));
  const top = highest.reduce((a, b) => Math.max(a, b));
  if (bottom >= top) return [];
  const columns = hess.seats.map(({ costs }, seat) => {
    const [up, down, range] = [program.continuous(), program.continuous(), program.continuous(most)];
    for (const cluster of costs.keys()) {
      if (lowest[cluster] > highest[cluster]) continue;
      program.covers(up, [[hess.x(cluster, seat), highest[cluster] - bottom]]);
      program.covers(down, [[hess.x(cluster, seat), top - lowest[cluster]]]);
    }
    program.covers(range, sumOf([up, down]), bottom - top);
    return range;
  });
  return sumOf(columns);
}
