import type { GroupCounts } from "./group-counts.ts";
import type { Stage, Term } from "./term.ts";

/** In scales. A tie that came undone would have no slope to lead it back, so it is never for sale. */
const PRICE = 1e5;

/** Nodes that do not touch but must share a district. They move together or not at all. */
export class Ties implements Term {
  readonly costly = false;
  private readonly ties: GroupCounts;
  private price = 0;

  constructor(ties: GroupCounts) {
    this.ties = ties;
  }

  tune({ scale }: Stage): void {
    this.price = PRICE * scale;
  }

  change(node: number, from: number, to: number): number {
    return this.price * this.ties.piecesChange(node, from, to);
  }

  move(node: number, from: number, to: number): void {
    this.ties.move(node, from, to);
  }

  loss(): number {
    return 0;
  }

  breach(): number {
    return this.ties.pieces;
  }
}
