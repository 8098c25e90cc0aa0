import type { DistrictList } from "./district-list.ts";
import { TooBig } from "./too-big.ts";

/** At 20 bytes each. */
const MOST_NODES = 15e6;

/**
 * Finds the districts that lie within a set. Each district is a path of its clusters in rising order. Nodes are
 * stored depth first, so a node's subtree runs up to `after[node]` and is skipped when its cluster is not in the set.
 */
export class DistrictTrie {
  /** The least cost that the last call to `within` passed over as too dear. */
  cheapestSkipped = Infinity;
  private readonly rootOf: Int32Array;
  private readonly cluster: Int32Array;
  private readonly after: Int32Array;
  /** The district that ends at a node, or -1. */
  private readonly district: Int32Array;
  private readonly cheapest: Float64Array;

  /** `districts` are in rising order. */
  constructor(list: DistrictList, districts: Int32Array, costs?: Float64Array) {
    let nodes = 0;
    walkPaths(list, districts, (_, members, shared) => {
      nodes += members.length - shared;
    });
    if (nodes > MOST_NODES) throw new TooBig("exact.tooManyPlans");
    this.rootOf = new Int32Array(list.clusters.count).fill(-1);
    this.cluster = new Int32Array(nodes);
    this.after = new Int32Array(nodes);
    this.district = new Int32Array(nodes).fill(-1);
    this.cheapest = new Float64Array(nodes).fill(Infinity);
    const path = new Int32Array(list.clusters.count);
    let used = 0;
    walkPaths(list, districts, (district, members, shared) => {
      for (let depth = shared; depth < members.length; depth++) {
        path[depth] = used;
        this.cluster[used++] = members[depth];
      }
      this.rootOf[members[0]] = path[0];
      this.district[path[members.length - 1]] = district;
      for (let depth = 0; depth < members.length; depth++) {
        this.after[path[depth]] = used;
        this.cheapest[path[depth]] = Math.min(this.cheapest[path[depth]], costs?.[district] ?? 0);
      }
    });
  }

  /** The districts within the set whose first cluster is `first`, leaving out most that cost `ceiling` or more. */
  within(bits: Int32Array, at: number, first: number, ceiling: number): number[] {
    const { cluster, after, district, cheapest } = this;
    const found: number[] = [];
    const root = this.rootOf[first];
    let skipped = Infinity;
    for (let node = root, end = root < 0 ? root : after[root]; node < end; ) {
      if ((bits[at + (cluster[node] >> 5)] & (1 << cluster[node])) === 0) {
        node = after[node];
      } else if (cheapest[node] >= ceiling) {
        if (cheapest[node] < skipped) skipped = cheapest[node];
        node = after[node];
      } else {
        if (district[node] >= 0) found.push(district[node]);
        node++;
      }
    }
    this.cheapestSkipped = skipped;
    return found;
  }
}

/** Visits each district with the number of first members that it shares with the one before. */
function walkPaths(
  list: DistrictList,
  districts: Int32Array,
  visit: (district: number, members: number[], shared: number) => void,
): void {
  let before: number[] = [];
  for (const district of districts) {
    const members = list.members(district);
    let shared = 0;
    while (shared < before.length && before[shared] === members[shared]) shared++;
    visit(district, members, shared);
    before = members;
  }
}
