import type { Clusters } from "../clusters/clusters.ts";
import type { Random } from "../search/random.ts";

const FREE = 0;
/** Beside the district, and not yet decided. */
const OFFERED = 1;
const INSIDE = 2;
const REFUSED = 3;

/** Told of each connected set with at most `high` people, and how many sets it stands for. True stops the growth. */
type Visit = (members: number[], people: number, weight: number) => boolean;

/**
 * Visits every connected set of clusters once, by taking or refusing each neighbour in turn. A pocket that the set
 * cuts off, too small to be a district, is taken in at once, which skips most sets that no plan could use.
 */
export class DistrictGrower {
  private readonly clusters: Clusters;
  private readonly visit: Visit;
  /** With this, growth follows one random branch, and weights estimate the whole tree (Knuth's method). */
  private readonly random: Random | null;
  private readonly state: Uint8Array;
  private readonly members: number[] = [];
  private readonly formerStates: number[] = [];
  private readonly offers: number[] = [];
  private readonly floodOf: Float64Array;
  private readonly queue: Int32Array;
  private floods = 0;

  constructor(clusters: Clusters, visit: Visit, random: Random | null = null) {
    this.clusters = clusters;
    this.visit = visit;
    this.random = random;
    this.state = new Uint8Array(clusters.count);
    this.floodOf = new Float64Array(clusters.count);
    this.queue = new Int32Array(clusters.count);
  }

  /** Grows the sets whose first cluster is `root`. Returns whether it was stopped. */
  growFrom(root: number): boolean {
    this.state.fill(REFUSED, 0, root).fill(FREE, root);
    this.state[root] = OFFERED;
    this.offers.length = 0;
    this.offers.push(root);
    return this.decide(0, 0, 1);
  }

  private decide(first: number, people: number, startingWeight: number): boolean {
    const { offers, state, members, random } = this;
    const { population, high } = this.clusters;
    const offered = offers.length;
    const size = members.length;
    let weight = startingWeight;
    let done = false;
    let stopped = false;
    for (let at = first; at < offered && !done; at++) {
      const cluster = offers[at];
      if (state[cluster] === INSIDE) continue;
      const grown = people + population[cluster] > high ? Infinity : people + this.take(cluster);
      if (grown <= high) {
        if (random && size > 0) weight *= 2;
        if (!random || size === 0 || random.next() < 0.5) {
          stopped = this.visit(members, grown, weight) || this.decide(at + 1, grown, weight);
          done = stopped || random !== null;
        }
      }
      while (members.length > size) state[members.pop() as number] = this.formerStates.pop() as number;
      while (offers.length > offered) state[offers.pop() as number] = FREE;
      state[cluster] = REFUSED;
    }
    for (let at = first; at < offered; at++) if (state[offers[at]] === REFUSED) state[offers[at]] = OFFERED;
    return stopped;
  }

  /** Adds a cluster and the pockets that it cuts off. Returns their people, or Infinity if no district can follow. */
  private take(cluster: number): number {
    const { state, floodOf } = this;
    const { offsets, neighbors } = this.clusters.graph;
    const floodsBefore = this.floods;
    let people = this.enter(cluster);
    for (let arc = offsets[cluster]; arc < offsets[cluster + 1] && people < Infinity; arc++) {
      const neighbor = neighbors[arc];
      if (state[neighbor] === FREE) {
        state[neighbor] = OFFERED;
        this.offers.push(neighbor);
      }
      if (state[neighbor] === INSIDE || floodOf[neighbor] > floodsBefore) continue;
      const pocket = this.flood(neighbor, floodsBefore);
      for (let at = 0; at < pocket; at++) people += this.enter(this.queue[at]);
    }
    return people;
  }

  private enter(cluster: number): number {
    const { state } = this;
    if (state[cluster] === REFUSED) return Infinity;
    for (const rival of this.clusters.rivals[cluster]) if (state[rival] === INSIDE) return Infinity;
    this.members.push(cluster);
    this.formerStates.push(state[cluster]);
    state[cluster] = INSIDE;
    return this.clusters.population[cluster];
  }

  /** The size of the pocket around `start`, which is left in `queue`; 0 if there are people enough for a district. */
  private flood(start: number, floodsBefore: number): number {
    const { state, floodOf, queue } = this;
    const { graph, population, low } = this.clusters;
    const flood = ++this.floods;
    let people = population[start];
    let size = 1;
    queue[0] = start;
    floodOf[start] = flood;
    for (let next = 0; next < size && people < low; next++) {
      for (let arc = graph.offsets[queue[next]], end = graph.offsets[queue[next] + 1]; arc < end; arc++) {
        const neighbor = graph.neighbors[arc];
        if (state[neighbor] === INSIDE || floodOf[neighbor] === flood) continue;
        if (floodOf[neighbor] > floodsBefore) return 0;
        floodOf[neighbor] = flood;
        people += population[neighbor];
        queue[size++] = neighbor;
      }
    }
    return people < low ? size : 0;
  }
}
