import { populationOf } from "../region/region.ts";
import type { RuleBook } from "./rule-book.ts";

export const hasWholePeople = ({ region }: RuleBook): boolean => region.population.every(Number.isInteger);

/** 1 where whole people do not divide evenly among the districts, and otherwise 0. */
export function leastSpread(book: RuleBook): number {
  return hasWholePeople(book) && populationOf(book.region) % book.districts !== 0 ? 1 : 0;
}

export interface PeopleBand {
  low: number;
  high: number;
}

/** The fewest and most people that a district of a valid plan can have. */
export function peopleBand(book: RuleBook): PeopleBand {
  // The other districts must make up for one that strays, so it can use only part of the spread.
  const stray = book.maxSpread * (1 - 1 / Math.max(2, book.districts));
  const low = Math.max(0, book.low, book.ideal - stray);
  const high = Math.min(book.high, book.ideal + stray);
  return hasWholePeople(book) ? { low: Math.ceil(low), high: Math.floor(high) } : { low, high };
}

/** How many districts so many people can make. None fits where `fewest` is over `most`. */
export function districtsFor(people: number, { low, high }: PeopleBand) {
  return { fewest: people > 0 ? Math.ceil(people / high) : 1, most: low > 0 ? Math.floor(people / low) : Infinity };
}
