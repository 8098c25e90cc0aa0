import type { Clusters } from "../clusters/clusters.ts";
import { neighborsOf } from "../region/graph.ts";

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** Sets of clusters as bits: a set is `words` numbers in a row of some array, with cluster c at bit c % 32 of word c / 32. */
export class ClusterSets {
  readonly words: number;
  readonly everything: Int32Array;
  private readonly population: Float64Array;
  private readonly adjacent: Int32Array;
  private readonly waiting: Int32Array;
  private readonly stack: Int32Array;

  constructor({ count, graph, population }: Clusters) {
    const words = Math.ceil(count / 32);
    this.words = words;
    this.population = population;
    this.everything = new Int32Array(words);
    this.adjacent = new Int32Array(count * words);
    this.waiting = new Int32Array(words);
    this.stack = new Int32Array(count);
    for (let cluster = 0; cluster < count; cluster++) {
      this.everything[cluster >> 5] |= 1 << cluster;
      for (const other of neighborsOf(graph, cluster)) this.adjacent[cluster * words + (other >> 5)] |= 1 << other;
    }
  }

  /** In rising order. */
  members(bits: Int32Array, at: number): number[] {
    const members: number[] = [];
    for (let word = 0; word < this.words; word++) {
      for (let left = bits[at + word]; left !== 0; left &= left - 1) members.push(word * 32 + lowestBit(left));
    }
    return members;
  }

  /** Whether the set's connected pieces could each hold a whole number of districts, and `districts` in all. */
  divisible(bits: Int32Array, at: number, districts: number, low: number, high: number): boolean {
    const { waiting, words } = this;
    let fewest = 0;
    let most = 0;
    for (let word = 0; word < words; word++) waiting[word] = bits[at + word];
    for (let word = 0; word < words; word++) {
      while (waiting[word] !== 0) {
        const people = this.drain(word * 32 + lowestBit(waiting[word]));
        const needs = Math.max(1, Math.ceil(people / high));
        const holds = low > 0 ? Math.floor(people / low) : districts;
        if (needs > holds) return false;
        fewest += needs;
        most += holds;
      }
    }
    return fewest <= districts && districts <= most;
  }

  /** Takes a connected piece out of `waiting`, and returns its population. */
  private drain(start: number): number {
    const { waiting, words, adjacent, stack, population } = this;
    let people = 0;
    let size = 1;
    stack[0] = start;
    waiting[start >> 5] ^= 1 << start;
    while (size > 0) {
      const cluster = stack[--size];
      people += population[cluster];
      for (let word = 0; word < words; word++) {
        let fresh = adjacent[cluster * words + word] & waiting[word];
        waiting[word] ^= fresh;
        for (; fresh !== 0; fresh &= fresh - 1) stack[size++] = word * 32 + lowestBit(fresh);
      }
    }
    return people;
  }
}
