import type { Layout } from "./layout.ts";

/** A detour longer than this is taken to be none. That only forgoes a move; it never breaks a district. */
const MOST_VISITS = 400;

/** Tells whether nodes can leave a district without breaking it, by looking only as far as it has to. */
export class Contiguity {
  private readonly layout: Layout;
  /** Equal to `visit` for the nodes seen in this look. */
  private readonly seen: Int32Array;
  private visit = 0;
  private readonly queue: Int32Array;
  /** A look spreads from each neighbour at once. These hold each node's wave, and for a wave its leader and front. */
  private readonly waveOf: Int32Array;
  private readonly leader: Int32Array;
  private readonly front: Int32Array;
  private queued = 0;

  constructor(layout: Layout) {
    const { size } = layout.model;
    this.layout = layout;
    this.seen = new Int32Array(size);
    this.queue = new Int32Array(size);
    this.waveOf = new Int32Array(size);
    this.leader = new Int32Array(size);
    this.front = new Int32Array(size);
  }

  mayLeave(node: number): boolean {
    const district = this.layout.label[node];
    if (district === 0) return true;
    this.visit++;
    this.queued = 0;
    this.seen[node] = this.visit;
    this.waveOf[node] = -1;
    this.startWaves(node, district);
    return this.queued > 0 && this.spread(district, MOST_VISITS, null);
  }

  /**
   * Extends `nodes`, all of one district, by whatever their leaving would cut off from the rest of it. False if
   * nothing of the district would be left beside them.
   */
  addStranded(nodes: number[]): boolean {
    const district = this.layout.label[nodes[0]];
    if (district === 0) return true;
    this.visit++;
    this.queued = 0;
    for (const node of nodes) {
      this.seen[node] = this.visit;
      this.waveOf[node] = -1;
    }
    for (const node of nodes) this.startWaves(node, district);
    return this.queued > 0 && this.spread(district, 2 ** 30, nodes);
  }

  /** Whether each of `nodes` would reach the district, directly or through the others. */
  allReach(nodes: number[], district: number): boolean {
    const { seen, queue, layout } = this;
    const { offsets, neighbors } = layout.model;
    const waiting = ++this.visit;
    for (const node of nodes) seen[node] = waiting;
    let queued = 0;
    for (const node of nodes) {
      if (!this.touches(node, district)) continue;
      seen[node] = 0;
      queue[queued++] = node;
    }
    for (let next = 0; next < queued; next++) {
      for (let arc = offsets[queue[next]]; arc < offsets[queue[next] + 1]; arc++) {
        if (seen[neighbors[arc]] !== waiting) continue;
        seen[neighbors[arc]] = 0;
        queue[queued++] = neighbors[arc];
      }
    }
    return queued === nodes.length;
  }

  touches(node: number, district: number): boolean {
    const { label, model } = this.layout;
    for (let arc = model.offsets[node]; arc < model.offsets[node + 1]; arc++) {
      if (label[model.neighbors[arc]] === district) return true;
    }
    return false;
  }

  private startWaves(node: number, district: number): void {
    const { label, model } = this.layout;
    for (let arc = model.offsets[node], end = model.offsets[node + 1]; arc < end; arc++) {
      const other = model.neighbors[arc];
      if (label[other] !== district || this.seen[other] === this.visit) continue;
      const wave = this.queued++;
      this.seen[other] = this.visit;
      this.queue[wave] = other;
      this.waveOf[other] = wave;
      this.leader[wave] = wave;
      this.front[wave] = 1;
    }
  }

  /** Spreads until one wave is left. One that dies out alone is cut off: it joins `stranded`, or ends the look. */
  private spread(district: number, mostVisits: number, stranded: number[] | null): boolean {
    const { seen, queue, waveOf, leader, front, visit } = this;
    const { label, model } = this.layout;
    const { offsets, neighbors } = model;
    let queued = this.queued;
    let waves = queued;
    for (let next = 0; waves > 1; next++) {
      if (next > mostVisits) return false;
      const node = queue[next];
      const wave = this.leaderOf(node);
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const other = neighbors[arc];
        if (label[other] !== district) continue;
        if (seen[other] !== visit) {
          seen[other] = visit;
          waveOf[other] = wave;
          queue[queued++] = other;
          front[wave]++;
        } else if (waveOf[other] >= 0) {
          const met = this.leaderOf(other);
          if (met === wave) continue;
          if (--waves === 1) return true;
          leader[met] = wave;
          front[wave] += front[met];
        }
      }
      if (--front[wave] > 0) continue;
      if (!stranded) return false;
      waves--;
      for (let at = 0; at <= next; at++) if (this.leaderOf(queue[at]) === wave) stranded.push(queue[at]);
    }
    return true;
  }

  private leaderOf(node: number): number {
    let wave = this.waveOf[node];
    while (this.leader[wave] !== wave) wave = this.leader[wave];
    return wave;
  }
}
