import { connectedPieces } from "../region/graph.ts";
import type { Attribute, Level } from "../region/region.ts";
import { clustersByGroup, extremes, gather, peopleByOrigin, shareTotals, sumOver } from "./cluster-totals.ts";
import type { Clusters } from "./clusters.ts";

/** A figure for one district, given as a list of clusters. */
export type Gauge = (members: readonly number[]) => number;

/** One district's part in each rule. */
export interface DistrictRules {
  /** How many of the rules on a single district it breaks, population aside. It is taken to be connected. */
  breaches: Gauge;
  /** Its part of the count that `maxPieces` caps. */
  pieces: Gauge;
  /** Bit i is set where it is over the book's share i. */
  shares: Gauge;
  /** The people who move if it has this number; with none, the fewest for any number. */
  moved(members: readonly number[], district?: number): number;
}

export function districtRules(clusters: Clusters): DistrictRules {
  const { book } = clusters.goal;
  const checks = book.ranges
    .filter(({ most }) => most < Infinity)
    .map(({ attribute, most }): Gauge => {
      const range = rangeGauge(clusters, attribute);
      return (members) => Number(range(members) > most);
    });
  if (clusters.rivals.some((others) => others.length > 0)) checks.push(rivalGauge(clusters));
  if (clusters.pieces.cluster.length > clusters.count) checks.push(strayGauge(clusters));
  const shares = book.shares.map(({ attribute, over }) => ({ ...shareTotals(clusters, attribute), over }));
  return {
    breaches: (members) => checks.reduce((sum, check) => sum + check(members), 0),
    pieces: book.maxPieces ? piecesGauge(clusters, book.maxPieces.level) : () => 0,
    shares: (members) =>
      shares.reduce(
        (met, { part, whole, over }, at) =>
          met | (Number(sumOver(part, members) / sumOver(whole, members) > over) << at),
        0,
      ),
    moved: clusters.goal.problem.from ? movedGauge(clusters) : () => 0,
  };
}

export function rangeGauge(clusters: Clusters, attribute: Attribute): Gauge {
  const { lowest, highest } = extremes(clusters, attribute);
  return (members) => {
    let low = Infinity;
    let high = -Infinity;
    for (const cluster of members) {
      low = Math.min(low, lowest[cluster]);
      high = Math.max(high, highest[cluster]);
    }
    return Math.max(0, high - low);
  };
}

function rivalGauge({ rivals, count }: Clusters): Gauge {
  const inside = new Uint8Array(count);
  return (members) => {
    let pairs = 0;
    for (const cluster of members) {
      for (const rival of rivals[cluster]) pairs += inside[rival];
      inside[cluster] = 1;
    }
    for (const cluster of members) inside[cluster] = 0;
    return pairs;
  };
}

function strayGauge({ pieces }: Clusters): Gauge {
  return (members) => {
    const own = gather(pieces.of, members);
    return own.length === members.length ? 0 : connectedPieces(pieces.graph, own).length - 1;
  };
}

/** A plan's pieces are the sum, over its districts, of the groups that each touches without holding whole. */
export function piecesGauge(clusters: Clusters, level: Level): Gauge {
  const holders = clustersByGroup(clusters, level);
  const groupsOf = clusters.units.map((): number[] => []);
  for (const [group, own] of holders.entries()) for (const cluster of own) groupsOf[cluster].push(group);
  const held = new Int32Array(holders.length);
  return (members) => {
    let pieces = 0;
    for (const cluster of members) {
      for (const group of groupsOf[cluster]) {
        if (held[group]++ === 0) pieces++;
        if (held[group] === holders[group].length) pieces--;
      }
    }
    for (const cluster of members) for (const group of groupsOf[cluster]) held[group] = 0;
    return pieces;
  };
}

export function movedGauge(clusters: Clusters): DistrictRules["moved"] {
  const origins = peopleByOrigin(clusters).map((people) => [...people]);
  const staying = new Float64Array(clusters.goal.book.districts + 1);
  return (members, district = 0) => {
    let number = district;
    staying.fill(0);
    for (const cluster of members) {
      number ||= clusters.fixed[cluster];
      for (const [origin, people] of origins[cluster]) staying[origin] += people;
    }
    return sumOver(clusters.population, members) - (number ? staying[number] : Math.max(...staying));
  };
}
