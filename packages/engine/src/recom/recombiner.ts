import type { Layout, Surveyor } from "../clusters/layout.ts";
import { type Edge, edgesOf } from "../region/graph.ts";
import type { Random } from "../search/random.ts";
import { TreeCutter } from "./tree-cutter.ts";

/** Some pairs have no balanced cut at all, so give up on one after this many trees. */
const TREES_PER_PAIR = 6;

/** Merges two adjacent districts and splits them anew, after DeFord, Duchin and Solomon. */
export class Recombiner {
  private readonly surveyor: Surveyor;
  private readonly random: Random;
  private readonly cutter: TreeCutter;
  private readonly edges: Edge[];

  constructor(surveyor: Surveyor, random: Random) {
    this.surveyor = surveyor;
    this.random = random;
    this.cutter = new TreeCutter(surveyor.clusters, random);
    this.edges = edgesOf(surveyor.clusters.graph);
  }

  /** A random pair of adjacent clusters in different districts. */
  borderEdge({ positionOf }: Layout): Edge | null {
    const { edges, random } = this;
    for (let tries = 0; tries < 4 * edges.length; tries++) {
      const edge = random.pick(edges);
      if (positionOf[edge.a] !== positionOf[edge.b]) return edge;
    }
    return null;
  }

  /** The two new districts are connected and balanced; the other rules are the caller's to check. */
  propose(layout: Layout): Layout | null {
    const edge = this.borderEdge(layout);
    if (!edge) return null;
    const one = layout.positionOf[edge.a];
    const other = layout.positionOf[edge.b];
    const [least, most] = this.band(layout, one, other);
    this.cutter.load(layout.districts[one].members.concat(layout.districts[other].members));
    for (let trees = 0; trees < TREES_PER_PAIR; trees++) {
      const sides = this.cutter.cut(least, most);
      if (!sides) continue;
      if (this.prefersSwap(sides, one + 1, other + 1)) sides.reverse();
      return this.surveyor.redraw(layout, [
        [one, sides[0]],
        [other, sides[1]],
      ]);
    }
    return null;
  }

  /** The population that either side may have, given what the other side and the other districts have. */
  private band({ districts }: Layout, one: number, other: number): [number, number] {
    const { low, high, goal } = this.surveyor.clusters;
    const { maxSpread } = goal.book;
    const both = districts[one].population + districts[other].population;
    let least = Math.max(low, both - high, (both - maxSpread) / 2);
    districts.forEach(({ population }, position) => {
      if (position === one || position === other) return;
      least = Math.max(least, population - maxSpread, both - population - maxSpread);
    });
    return [least, both - least];
  }

  /** Fixed clusters keep their district's number; failing that, as many people as can do. */
  private prefersSwap([first, second]: number[][], one: number, other: number): boolean {
    const { clusters, rules } = this.surveyor;
    const { fixed } = clusters;
    for (const cluster of first) if (fixed[cluster]) return fixed[cluster] !== one;
    for (const cluster of second) if (fixed[cluster]) return fixed[cluster] !== other;
    if (clusters.goal.problem.maxMoved === undefined) return false;
    return rules.moved(first, other) + rules.moved(second, one) < rules.moved(first, one) + rules.moved(second, other);
  }
}
