import { TooBig } from "./too-big.ts";

/** While it doubles, a table briefly needs half as much again. */
const MOST_MEMO_BYTES = 850e6;
const FULLEST = 0.75;

/** A hash table from rows of `width` whole numbers to numbers, in flat arrays. A row's last number is never 0. */
export class Memo {
  size = 0;
  private readonly width: number;
  private readonly mostBytes: number;
  private keys: Int32Array;
  private values = new Float64Array(1024);

  constructor(width: number, mostBytes = MOST_MEMO_BYTES) {
    this.width = width;
    this.mostBytes = mostBytes;
    this.keys = new Int32Array(this.values.length * width);
  }

  /** NaN for a row that is not there. */
  get(row: Int32Array, at: number): number {
    const slot = this.slotFor(row, at);
    return this.isEmpty(slot) ? Number.NaN : this.values[slot];
  }

  /** Throws TooBig at the memory cap. */
  set(row: Int32Array, at: number, value: number): void {
    const { keys, width } = this;
    const slot = this.slotFor(row, at);
    this.values[slot] = value;
    if (!this.isEmpty(slot)) return;
    for (let word = 0; word < width; word++) keys[slot * width + word] = row[at + word];
    if (++this.size > this.values.length * FULLEST) this.grow();
  }

  private isEmpty(slot: number): boolean {
    return this.keys[(slot + 1) * this.width - 1] === 0;
  }

  private slotFor(row: Int32Array, at: number): number {
    const { keys, width } = this;
    const mask = this.values.length - 1;
    let hash = 0;
    for (let word = 0; word < width; word++) {
      hash = Math.imul(hash ^ row[at + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 13)) & mask; ; slot = (slot + 1) & mask) {
      let word = 0;
      while (word < width && keys[slot * width + word] === row[at + word]) word++;
      if (word === width || this.isEmpty(slot)) return slot;
    }
  }

  private grow(): void {
    const { keys, values, width } = this;
    if (2 * (keys.byteLength + values.byteLength) > this.mostBytes) throw new TooBig("exact.tooManyPlans");
    this.keys = new Int32Array(keys.length * 2);
    this.values = new Float64Array(values.length * 2);
    this.size = 0;
    for (let slot = 0; slot < values.length; slot++) {
      if (keys[(slot + 1) * width - 1] !== 0) this.set(keys, slot * width, values[slot]);
    }
  }
}
