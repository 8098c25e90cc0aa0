import type { Clusters } from "../clusters/clusters.ts";
import type { Gauge } from "../clusters/district-rules.ts";
import type { ClusterSets } from "./cluster-sets.ts";

/** Every district that a valid plan could have, in the order that `DistrictTrie` needs. */
export class DistrictList {
  readonly clusters: Clusters;
  readonly sets: ClusterSets;
  /** District d's set starts at `d * sets.words`. */
  readonly bits: Int32Array;
  readonly population: Float64Array;

  constructor(clusters: Clusters, sets: ClusterSets, bits: Int32Array, population: Float64Array) {
    const { words } = sets;
    const order = Uint32Array.from(population.keys()).sort((a, b) => {
      for (let word = 0; word < words; word++) {
        const differing = bits[a * words + word] ^ bits[b * words + word];
        if (differing !== 0) return differing & -differing & bits[a * words + word] ? -1 : 1;
      }
      return 0;
    });
    this.clusters = clusters;
    this.sets = sets;
    this.bits = bits.map((_, at) => bits[order[Math.floor(at / words)] * words + (at % words)]);
    this.population = population.map((_, at) => population[order[at]]);
  }

  all(): Int32Array {
    return new Int32Array(this.population.length).map((_, district) => district);
  }

  members(district: number): number[] {
    return this.sets.members(this.bits, district * this.sets.words);
  }

  measure(gauge: Gauge): Float64Array {
    return this.population.map((_, district) => gauge(this.members(district)));
  }
}
