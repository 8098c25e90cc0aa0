import type { GroupCounts } from "./group-counts.ts";
import type { Stage, Term } from "./term.ts";

/** How the price of the cap is charged: on every piece, on each beyond the cap, and through the stand-in. */
const SHARES = { piece: 0.2, excess: 0.3, erosion: 2 };

/**
 * The pieces of a level, as an objective, a cap, or both. The count only changes with a piece's last unit, so a
 * concave stand-in, Σ √(share of the group in each district), wears small pieces away.
 */
export class Pieces implements Term {
  readonly costly = false;
  private readonly groups: GroupCounts;
  private readonly weight: number;
  private readonly cap: number;
  private readonly perRootSize: Float64Array;
  private readonly root: Float64Array;
  /** What a piece costs on account of the cap, in scales. It rises while the cap is broken and falls while it holds. */
  private capPrice = 1;
  private piecePrice = 0;
  private excessPrice = 0;
  private erosion = 0;

  constructor(groups: GroupCounts, weight: number, cap: number) {
    const { counts, stride, members } = groups;
    const sizes = members.map((_, group) =>
      counts.subarray(group * stride, (group + 1) * stride).reduce((a, b) => a + b),
    );
    this.groups = groups;
    this.weight = weight;
    this.cap = cap;
    this.perRootSize = Float64Array.from(sizes, (size) => 1 / Math.sqrt(size));
    this.root = new Float64Array(sizes.reduce((a, b) => Math.max(a, b), 0) + 1).map((_, count) => Math.sqrt(count));
  }

  tune({ scale, progress }: Stage): void {
    const over = this.groups.pieces > this.cap;
    this.capPrice = over ? Math.min(100, this.capPrice * 1.1) : this.capPrice / 1.05;
    const price = this.cap < Infinity ? this.capPrice * scale : 0;
    this.piecePrice = this.weight * progress + price * SHARES.piece;
    this.excessPrice = price * SHARES.excess + (this.cap < Infinity ? scale * progress : 0);
    this.erosion = (this.weight * (1 - progress) + price) * SHARES.erosion;
  }

  change(node: number, from: number, to: number): number {
    const { groups, root, cap } = this;
    const { held, counts, stride, pieces } = groups;
    let worn = 0;
    for (let entry = held.offsets[node], end = held.offsets[node + 1]; entry < end; entry++) {
      const group = held.keys[entry];
      const amount = held.amounts[entry] | 0;
      const left = counts[group * stride + from];
      const joined = counts[group * stride + to];
      worn += (root[left - amount] - root[left] + root[joined + amount] - root[joined]) * this.perRootSize[group];
    }
    const more = groups.piecesChange(node, from, to);
    if (more === 0) return this.erosion * worn;
    const excess = Math.max(0, pieces + more - cap) - Math.max(0, pieces - cap);
    return this.erosion * worn + this.piecePrice * more + this.excessPrice * excess;
  }

  move(node: number, from: number, to: number): void {
    this.groups.move(node, from, to);
  }

  loss(): number {
    return this.weight * this.groups.pieces;
  }

  breach(): number {
    return Math.max(0, this.groups.pieces - this.cap);
  }
}
