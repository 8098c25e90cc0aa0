import type { Layout } from "../layout.ts";
import type { Holdings } from "./holdings.ts";

const piecesOf = (districts: number) => (districts > 1 ? districts : 0);

/** How many units of each group lie in each district. Unassigned units make no piece. */
export class GroupCounts {
  readonly held: Holdings;
  /** Group g's count in district d is at `g * stride + d`. */
  readonly counts: Int32Array;
  readonly stride: number;
  /** The nodes that hold some of each group. */
  readonly members: number[][] = [];
  /** As the scorer counts them: the districts that split groups touch. */
  pieces = 0;
  private readonly touching: Int32Array;

  constructor({ label, districts }: Layout, held: Holdings) {
    const entries = held.offsets[label.length];
    const groups = held.keys.subarray(0, entries).reduce((most, key) => Math.max(most, key + 1), 0);
    this.held = held;
    this.stride = districts + 1;
    this.counts = new Int32Array(groups * this.stride);
    this.touching = new Int32Array(groups);
    for (let group = 0; group < groups; group++) this.members.push([]);
    for (let node = 0; node < label.length; node++) {
      for (let entry = held.offsets[node]; entry < held.offsets[node + 1]; entry++) {
        this.members[held.keys[entry]].push(node);
        this.add(held.keys[entry], label[node], held.amounts[entry]);
      }
    }
  }

  piecesChange(node: number, from: number, to: number): number {
    const { held, counts, stride, touching } = this;
    let change = 0;
    for (let entry = held.offsets[node], end = held.offsets[node + 1]; entry < end; entry++) {
      const group = held.keys[entry];
      const leaves = from > 0 && counts[group * stride + from] === held.amounts[entry] ? 1 : 0;
      const arrives = to > 0 && counts[group * stride + to] === 0 ? 1 : 0;
      change += piecesOf(touching[group] - leaves + arrives) - piecesOf(touching[group]);
    }
    return change;
  }

  move(node: number, from: number, to: number): void {
    const { offsets, keys, amounts } = this.held;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      this.add(keys[entry], from, -amounts[entry]);
      this.add(keys[entry], to, amounts[entry]);
    }
  }

  /** The nodes of the first group that `node` holds any of. */
  fellows(node: number): number[] | null {
    const { offsets, keys } = this.held;
    return offsets[node] < offsets[node + 1] ? this.members[keys[offsets[node]]] : null;
  }

  private add(group: number, district: number, amount: number): void {
    const at = group * this.stride + district;
    const before = this.counts[at];
    this.counts[at] += amount;
    if (district === 0 || (before > 0 && this.counts[at] > 0)) return;
    this.pieces -= piecesOf(this.touching[group]);
    this.touching[group] += before > 0 ? -1 : 1;
    this.pieces += piecesOf(this.touching[group]);
  }
}
