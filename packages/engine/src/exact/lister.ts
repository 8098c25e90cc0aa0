import type { Clusters } from "../clusters/clusters.ts";
import { districtRules, type Gauge } from "../clusters/district-rules.ts";
import type { Meter } from "../search/meter.ts";
import { Random } from "../search/random.ts";
import { ClusterSets } from "./cluster-sets.ts";
import { DistrictGrower } from "./district-grower.ts";
import { DistrictList } from "./district-list.ts";
import { TooBig } from "./too-big.ts";

const MOST_CLUSTERS = 512;
const MOST_SETS = 2e8;
const MOST_LIST_BYTES = 200e6;
/** Its population, cost, price and place in a few orderings; its set of clusters comes on top. */
const BYTES_A_DISTRICT = 64;
const PROBES = 6000;
/** Estimates scatter, so a listing is given up only once it is this far past the limit. */
const OVERRUN = 2;

export interface ListLimits {
  /** Connected sets to look at; a core looks at a few million a second. */
  sets: number;
  districts: number;
}

/** Lists a problem's districts. Making one takes a moment, and throws TooBig where a sample shows too many. */
export class Lister {
  /** Estimated from the sample. */
  readonly expected: ListLimits = { sets: 0, districts: 0 };
  private readonly clusters: Clusters;
  private readonly most: ListLimits;
  private readonly sets: ClusterSets;
  private readonly breaches: Gauge;
  /** All that the last set looked at leaves for the other districts. */
  private readonly rest: Int32Array;

  constructor(clusters: Clusters, limits: Partial<ListLimits> = {}) {
    this.clusters = clusters;
    if (clusters.count > MOST_CLUSTERS) throw this.tooBig();
    this.sets = new ClusterSets(clusters);
    this.most = {
      sets: Math.min(MOST_SETS, limits.sets ?? Infinity),
      districts: Math.min(MOST_LIST_BYTES / (BYTES_A_DISTRICT + 12 * this.sets.words), limits.districts ?? Infinity),
    };
    this.breaches = districtRules(clusters).breaches;
    this.rest = new Int32Array(this.sets.words);
    this.sample();
  }

  /** Null if the budget ends first. Each connected set is a step. */
  list(meter: Meter): DistrictList | null {
    const { clusters, sets, most, rest } = this;
    const { words } = sets;
    const population: number[] = [];
    let bits = new Int32Array(1024 * words);
    let visited = 0;
    const grower = new DistrictGrower(clusters, (members, people) => {
      if (this.usable(members, people)) {
        const at = population.length * words;
        if (at === bits.length) bits = doubled(bits);
        for (let word = 0; word < words; word++) bits[at + word] = sets.everything[word] ^ rest[word];
        population.push(people);
      }
      if (++visited > OVERRUN * most.sets || population.length > OVERRUN * most.districts) throw this.tooBig();
      return meter.tick();
    });
    for (let root = 0; root < clusters.count; root++) if (grower.growFrom(root)) return null;
    return new DistrictList(clusters, sets, bits.subarray(0, population.length * words), Float64Array.from(population));
  }

  private sample(): void {
    const { clusters, expected, most } = this;
    const rounds = Math.ceil(PROBES / clusters.count);
    const tally = (members: number[], people: number, weight: number) => {
      expected.sets += weight / rounds;
      if (this.usable(members, people)) expected.districts += weight / rounds;
      return expected.sets > most.sets || expected.districts > most.districts;
    };
    const prober = new DistrictGrower(clusters, tally, new Random(0));
    for (let probe = 0; probe < rounds * clusters.count; probe++) {
      if (prober.growFrom(probe % clusters.count)) throw this.tooBig();
    }
  }

  private usable(members: number[], people: number): boolean {
    const { sets, rest } = this;
    const { low, high, goal } = this.clusters;
    if (people < low) return false;
    rest.set(sets.everything);
    for (const cluster of members) rest[cluster >> 5] ^= 1 << cluster;
    return sets.divisible(rest, 0, goal.book.districts - 1, low, high) && this.breaches(members) === 0;
  }

  private tooBig(): TooBig {
    const { count, goal } = this.clusters;
    return new TooBig("exact.tooManyDistricts", { count, districts: goal.book.districts });
  }
}

function doubled(bits: Int32Array) {
  const larger = new Int32Array(2 * bits.length);
  larger.set(bits);
  return larger;
}
