import { message } from "@wardroom/schema/messages/message";
import { connectedPieces } from "../../region/graph.ts";
import { allUnits, populationOf } from "../../region/region.ts";
import type { Problem } from "../../search/search.ts";
import { ROUNDING_SLACK } from "../rule-book.ts";
import { nameTie, pieceOf, type Site } from "./site.ts";

export type Limits = Pick<Problem, "from" | "locked" | "closed" | "maxMoved"> & {
  /** What is wrong with the closed districts is left to stand, and so are unassigned units if `partial`. */
  lenient?: { partial: boolean };
};

const FREE = -1;

/** What pins, locks, closed districts and a cap on people moved rule out. */
export function* limitObstacles(site: Site, limits: Limits) {
  const { book, ties, tieOf } = site;
  const { from, lenient } = limits;
  const closed = new Set(from ? limits.closed : []);
  const locked = new Set(from ? limits.locked : []);
  const tieHome = new Int32Array(ties.length).fill(FREE);
  for (const { unit, district } of book.pins) tieHome[tieOf[unit]] = district;
  for (const [unit, district] of from?.entries() ?? []) {
    if (!locked.has(unit) && !closed.has(district)) continue;
    const other = tieHome[tieOf[unit]];
    if (district === 0 && !lenient) yield message("impossible.lockedOut", { what: nameTie(site, unit) });
    if (other !== FREE && other !== district && !(lenient && closed.has(district))) {
      yield message("impossible.heldTwice", { what: nameTie(site, unit), here: other, there: district });
    }
    tieHome[tieOf[unit]] = district;
  }
  const home = tieOf.map((tie) => tieHome[tie]);
  if (from && !lenient) {
    const outside = home.findIndex((district, unit) => closed.has(district) && from[unit] !== district);
    if (outside >= 0)
      yield message("impossible.closedLacks", { what: nameTie(site, outside), district: home[outside] });
  }
  if (closed.size > 0 || home.some((district) => district !== FREE)) {
    yield* heldDistricts(site, home, closed, lenient !== undefined);
    yield* heldPairs(site, home, lenient ? closed : new Set());
    if (closed.size > 0 && !lenient?.partial) yield* openLand(site, home, closed);
  }
  yield* tooFewMoves(site, limits, closed);
}

function* heldDistricts({ book, band, joinable }: Site, home: Int32Array, closed: Set<number>, lenient: boolean) {
  const { region } = book;
  const held = Array.from({ length: book.districts + 1 }, (): number[] => []);
  const free = allUnits(region).filter((unit) => home[unit] === FREE);
  home.forEach((district, unit) => {
    held[district]?.push(unit);
  });
  for (let district = 1; district <= book.districts; district++) {
    const units = held[district];
    const people = populationOf(region, units);
    if (closed.has(district)) {
      if (lenient) continue;
      if (people < band.low || people > band.high)
        yield message("impossible.closedSize", { district, people, ...band });
      if (connectedPieces(joinable, units).length !== 1) yield message("impossible.closedPieces", { district });
    } else if (units.length > 0) {
      if (people > band.high) yield message("impossible.heldTooMany", { district, people, high: band.high });
      const pieces = connectedPieces(joinable, [...units, ...free]);
      const positions = pieceOf(pieces, home.length);
      if (units.some((unit) => positions[unit] !== positions[units[0]]))
        yield message("impossible.heldApart", { district });
      const reach = populationOf(region, pieces[positions[units[0]]]);
      if (reach < band.low) yield message("impossible.walledIn", { district, people: reach, low: band.low });
    }
  }
}

function* heldPairs({ book }: Site, home: Int32Array, excused: Set<number>) {
  const binds = (district: number) => district > 0 && !excused.has(district);
  for (const { name, units } of book.apart) {
    const district = units
      .map((unit) => home[unit])
      .find((at, position, all) => binds(at) && all.indexOf(at) < position);
    if (district) yield message("impossible.apartButHeld", { name, district });
  }
  for (const { name, cost, crossings } of book.barriers) {
    const pair = cost === null && crossings.find(({ a, b }) => binds(home[a]) && home[a] === home[b]);
    if (pair) yield message("impossible.heldAcross", { barrier: name, district: home[pair.a] });
  }
}

function* openLand({ book, band, joinable }: Site, home: Int32Array, closed: Set<number>) {
  const { region } = book;
  const open = book.districts - closed.size;
  const units = allUnits(region).filter((unit) => !closed.has(home[unit]));
  const people = populationOf(region, units);
  if (people > open * band.high || people < open * band.low) {
    yield message("impossible.openSize", { count: open, people, least: open * band.low, most: open * band.high });
  }
  for (const piece of connectedPieces(joinable, units)) {
    const within = populationOf(region, piece);
    const values = { noun: region.unitNoun, id: region.ids[piece[0]], people: within, low: band.low };
    if (within < band.low) yield message("impossible.pocket", values);
  }
}

function* tooFewMoves({ book, band }: Site, { from, maxMoved, lenient }: Limits, closed: Set<number>) {
  if (!from || maxMoved === undefined) return;
  const people = new Float64Array(book.districts + 1);
  from.forEach((district, unit) => {
    people[district <= book.districts ? district : 0] += book.region.population[unit];
  });
  const open = people.filter((_, district) => district > 0 && !closed.has(district));
  const leaving = open.reduce((sum, own) => sum + Math.max(0, own - band.high), lenient?.partial ? 0 : people[0]);
  const arriving = open.reduce((sum, own) => sum + Math.max(0, band.low - own), 0);
  const needed = Math.max(leaving, arriving);
  if (needed > maxMoved + ROUNDING_SLACK) yield message("impossible.moved", { needed, most: maxMoved });
}
