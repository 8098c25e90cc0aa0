import type { Layout, Redrawing, Surveyor } from "../clusters/layout.ts";
import { Recombiner } from "../recom/recombiner.ts";
import { neighborsOf } from "../region/graph.ts";
import type { Random } from "../search/random.ts";

/** The mutations of the evolutionary programme. Fixed clusters never mutate. */
export class Breeder {
  private readonly surveyor: Surveyor;
  private readonly random: Random;
  private readonly recombiner: Recombiner;
  private readonly waiting: Uint8Array;

  constructor(surveyor: Surveyor, random: Random) {
    this.surveyor = surveyor;
    this.random = random;
    this.recombiner = new Recombiner(surveyor, random);
    this.waiting = new Uint8Array(surveyor.clusters.count);
  }

  /** The paper's: at this rate, each border cluster takes its own or a neighbour's district. Districts may break. */
  mutateBorder(layout: Layout, rate: number): Layout {
    const { graph, fixed, count } = this.surveyor.clusters;
    const before = layout.positionOf;
    const after = before.slice();
    const touched = new Map<number, number[]>();
    for (let cluster = 0; cluster < count; cluster++) {
      if (this.random.next() >= rate || fixed[cluster]) continue;
      const choices = new Set([before[cluster]]);
      for (const neighbor of neighborsOf(graph, cluster)) choices.add(before[neighbor]);
      after[cluster] = this.random.pick([...choices]);
      if (after[cluster] !== before[cluster]) touched.set(before[cluster], []).set(after[cluster], []);
    }
    for (let cluster = 0; cluster < count; cluster++) touched.get(after[cluster])?.push(cluster);
    return this.surveyor.redraw(layout, [...touched]);
  }

  /** Keeps every district connected: a recombination, or one cluster crossing a border and perhaps one moving on. */
  mutateWhole(layout: Layout): Layout | null {
    const { random } = this;
    if (random.next() < 0.3) return this.recombiner.propose(layout);
    const edge = this.recombiner.borderEdge(layout);
    if (!edge) return null;
    const [cluster, neighbor] = random.next() < 0.5 ? [edge.a, edge.b] : [edge.b, edge.a];
    const gainer = layout.positionOf[neighbor];
    const moved = this.move(layout, cluster, gainer);
    return moved && random.next() < 0.5 ? (this.shed(moved, gainer) ?? moved) : moved;
  }

  connected(members: readonly number[]): boolean {
    const { waiting } = this;
    const { offsets, neighbors } = this.surveyor.clusters.graph;
    if (members.length === 0) return false;
    for (const cluster of members) waiting[cluster] = 1;
    const reached = [members[0]];
    waiting[members[0]] = 0;
    for (const cluster of reached) {
      for (let arc = offsets[cluster]; arc < offsets[cluster + 1]; arc++) {
        if (!waiting[neighbors[arc]]) continue;
        waiting[neighbors[arc]] = 0;
        reached.push(neighbors[arc]);
      }
    }
    for (const cluster of members) waiting[cluster] = 0;
    return reached.length === members.length;
  }

  /** Hands one of a district's border clusters to a neighbour. */
  private shed(layout: Layout, position: number): Layout | null {
    const { members } = layout.districts[position];
    for (let tries = 0; tries < members.length; tries++) {
      const cluster = this.random.pick(members);
      const to = layout.positionOf[this.random.pick(neighborsOf(this.surveyor.clusters.graph, cluster))] ?? position;
      if (to !== position) return this.move(layout, cluster, to);
    }
    return null;
  }

  private move(layout: Layout, cluster: number, to: number): Layout | null {
    if (this.surveyor.clusters.fixed[cluster]) return null;
    const from = layout.positionOf[cluster];
    const rest = layout.districts[from].members.filter((member) => member !== cluster);
    const redrawing: Redrawing = [
      [from, rest],
      [to, [...layout.districts[to].members, cluster]],
    ];
    return this.connected(rest) ? this.surveyor.redraw(layout, redrawing) : null;
  }
}
