import type { Clusters } from "../clusters/clusters.ts";
import type { Random } from "../search/random.ts";

/**
 * Cuts a connected set of clusters in two at an edge of a random spanning tree.
 *
 * Members are numbered by their place in the set. An edge is a pair in `ends`. The tree is held as each member's
 * degree and the XOR of its neighbours, so peeling leaves yields parents and subtree totals with no adjacency lists.
 */
export class TreeCutter {
  private members: number[] = [];
  private edgeCount = 0;
  /** Edges before this position lie within a group whose pieces are capped; they enter the tree first. */
  private favoured = 0;
  private readonly clusters: Clusters;
  private readonly random: Random;
  private readonly groupOf: Int32Array | null;
  private readonly placeOf: Int32Array;
  private readonly ends: Int32Array;
  private readonly leader: Int32Array;
  private readonly ring: Int32Array;
  private readonly size: Int32Array;
  private readonly degree: Int32Array;
  private readonly parent: Int32Array;
  private readonly peeled: Int32Array;
  private readonly below: Float64Array;

  constructor(clusters: Clusters, random: Random) {
    const { count, graph, units, goal } = clusters;
    const level = goal.book.maxPieces?.level;
    this.clusters = clusters;
    this.random = random;
    this.groupOf = level ? Int32Array.from(units, ([unit]) => level.groupOf[unit]) : null;
    this.placeOf = new Int32Array(count).fill(-1);
    this.ends = new Int32Array(graph.neighbors.length + 2);
    this.leader = new Int32Array(count);
    this.ring = new Int32Array(count);
    this.size = new Int32Array(count);
    this.degree = new Int32Array(count);
    this.parent = new Int32Array(count);
    this.peeled = new Int32Array(count);
    this.below = new Float64Array(count);
  }

  load(members: number[]): void {
    const { placeOf, ends, groupOf } = this;
    const { offsets, neighbors } = this.clusters.graph;
    let edges = 0;
    this.members = members;
    this.favoured = 0;
    for (let place = 0; place < members.length; place++) {
      const cluster = members[place];
      for (let arc = offsets[cluster], end = offsets[cluster + 1]; arc < end; arc++) {
        const other = placeOf[neighbors[arc]];
        ends[2 * edges] = place;
        ends[2 * edges + 1] = other;
        if (groupOf && other >= 0 && groupOf[cluster] === groupOf[neighbors[arc]])
          this.swapEdges(edges, this.favoured++);
        // Kept only if the other end is placed; a branch here would be mispredicted half the time.
        edges += 1 + (other >> 31);
      }
      placeOf[cluster] = place;
    }
    for (const cluster of members) placeOf[cluster] = -1;
    this.edgeCount = edges;
  }

  /** Draws one tree. Returns two sides, the first with `least` to `most` people, or null if no edge gives that. */
  cut(least: number, most: number): [number[], number[]] | null {
    if (!this.drawTree()) return null;
    const { members, degree, parent, peeled, below } = this;
    let count = 0;
    let balanced = 0;
    let chosen = -1;
    for (let start = 0; start < members.length; start++) {
      for (let leaf = start; degree[leaf] === 1; leaf = parent[leaf]) {
        const above = parent[leaf];
        degree[leaf] = 0;
        degree[above]--;
        parent[above] ^= leaf;
        below[above] += below[leaf];
        peeled[count++] = leaf;
        if (below[leaf] >= least && below[leaf] <= most && this.random.below(++balanced) === 0) chosen = leaf;
      }
    }
    if (chosen < 0) return null;
    // Every degree is now 0, which frees the array to mark the chosen subtree.
    degree[chosen] = 1;
    while (count-- > 0) degree[peeled[count]] |= degree[parent[peeled[count]]];
    const sides: [number[], number[]] = [[], []];
    for (let place = 0; place < members.length; place++) sides[1 - degree[place]].push(members[place]);
    return sides;
  }

  /** Kruskal's method, shuffling the edges only as far as it reads them. */
  private drawTree(): boolean {
    const { members, ends, leader, ring, size, degree, parent, below, edgeCount, favoured } = this;
    const { population } = this.clusters;
    for (let place = 0; place < members.length; place++) {
      leader[place] = place;
      ring[place] = place;
      size[place] = 1;
      degree[place] = 0;
      parent[place] = 0;
      below[place] = population[members[place]];
    }
    // A xorshift generator in a local variable is quicker than calling `random` for each edge.
    let bits = (1 + this.random.below(2 ** 32 - 1)) | 0;
    let missing = members.length - 1;
    for (let edge = 0; edge < edgeCount && missing > 0; edge++) {
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      const choices = (edge < favoured ? favoured : edgeCount) - edge;
      this.swapEdges(edge, edge + (((bits >>> 1) * 2 ** -31 * choices) | 0));
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      if (leader[a] === leader[b]) continue;
      this.unite(leader[a], leader[b]);
      degree[a]++;
      degree[b]++;
      parent[a] ^= b;
      parent[b] ^= a;
      missing--;
    }
    return missing === 0;
  }

  /** Each part of the growing tree is a ring of members that all name its leader. The smaller part is renamed. */
  private unite(one: number, other: number): void {
    const { leader, ring, size } = this;
    const larger = size[one] < size[other] ? other : one;
    const smaller = one ^ other ^ larger;
    for (let place = smaller; leader[place] === smaller; place = ring[place]) leader[place] = larger;
    size[larger] += size[smaller];
    const next = ring[larger];
    ring[larger] = ring[smaller];
    ring[smaller] = next;
  }

  private swapEdges(one: number, other: number): void {
    const { ends } = this;
    const a = ends[2 * one];
    const b = ends[2 * one + 1];
    ends[2 * one] = ends[2 * other];
    ends[2 * one + 1] = ends[2 * other + 1];
    ends[2 * other] = a;
    ends[2 * other + 1] = b;
  }
}
