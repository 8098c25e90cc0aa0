import { edgesOf, type Graph } from "../region/graph.ts";
import { type Attribute, groupMembers, type Level, unitValue } from "../region/region.ts";
import { type Clusters, contract } from "./clusters.ts";

/** Figures for each cluster, from which a district's figures add up. */

export function totalOf({ units }: Clusters, value: (unit: number) => number): Float64Array {
  return Float64Array.from(units, (own) => own.reduce((sum, unit) => sum + value(unit), 0));
}

export function sumOver(values: Float64Array, members: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < members.length; at++) sum += values[members[at]];
  return sum;
}

export function shareTotals(clusters: Clusters, attribute: Attribute) {
  const known = (values: Float64Array | null) =>
    totalOf(clusters, (unit) => (Number.isNaN(unitValue(attribute, unit)) ? 0 : (values?.[unit] ?? 0)));
  return { part: known(attribute.values), whole: known(attribute.shareOf) };
}

/** Infinity and -Infinity for a cluster with no value. */
export function extremes({ units }: Clusters, attribute: Attribute) {
  const values = units.map((own) => own.map((unit) => unitValue(attribute, unit)).filter((v) => !Number.isNaN(v)));
  return {
    lowest: values.map((own) => own.reduce((a, b) => Math.min(a, b), Infinity)),
    highest: values.map((own) => own.reduce((a, b) => Math.max(a, b), -Infinity)),
  };
}

/** For each group of a level, the clusters that hold part of it. */
export function clustersByGroup({ clusterOf }: Clusters, level: Level): number[][] {
  return groupMembers(level).map((units) => [...new Set(units.map((unit) => clusterOf[unit]))]);
}

/** For each cluster, its people by their district in the starting plan. */
export function peopleByOrigin({ units, goal }: Clusters): Map<number, number>[] {
  const { from, region } = goal.problem;
  return units.map((own) => {
    const people = new Map<number, number>();
    for (const unit of own) {
      const district = from?.[unit] ?? 0;
      if (district < 1 || district > goal.book.districts) continue;
      people.set(district, (people.get(district) ?? 0) + region.population[unit]);
    }
    return people;
  });
}

/** Between clusters, with the number of adjacent pairs of units as each `border`. */
export function pairGraph({ goal, clusterOf, count }: Clusters): Graph {
  const pairs = edgesOf(goal.book.graph).map((edge) => ({ ...edge, border: 1 }));
  return contract(pairs, clusterOf, count);
}

/** What soft barriers cost: inside each cluster, and between two clusters that share a district. */
export function crossingTolls({ goal, clusterOf, count }: Clusters) {
  const tolls = goal.book.barriers
    .flatMap(({ crossings }, barrier) => crossings.map(({ a, b }) => ({ a, b, border: goal.crossingCosts[barrier] })))
    .filter(({ border }) => border > 0);
  const inside = new Float64Array(count);
  for (const { a, b, border } of tolls) if (clusterOf[a] === clusterOf[b]) inside[clusterOf[a]] += border;
  return { inside, between: contract(tolls, clusterOf, count), any: tolls.length > 0 };
}

/** What `wsd` is measured between: groups where they are kept whole, otherwise units. */
export function wsdSites({ goal: { grouped, book }, units }: Clusters) {
  return {
    region: grouped?.region ?? book.region,
    of: grouped ? units.map((own) => [...new Set(own.map((unit) => grouped.groupOf[unit]))]) : units,
  };
}

export function gather(lists: number[][], members: readonly number[]): number[] {
  const all: number[] = [];
  for (const cluster of members) for (const item of lists[cluster]) all.push(item);
  return all;
}
