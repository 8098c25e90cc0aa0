import type { Chain } from "./chain.ts";

/** How a plan stands: by how far it misses the rules, and then by its loss. */
export interface Standing {
  breach: number;
  loss: number;
}

/** Running totals drift by about this much, so a smaller gain is none. */
const NOISE = 1e-12;

export function outranks(one: Standing, other: Standing): boolean {
  const level = one.breach > 0 === other.breach > 0 && Math.abs(one.breach - other.breach) < 1e-9;
  return level ? one.loss < other.loss - NOISE : one.breach < other.breach;
}

/** Remembers the best plan that a chain passes through. */
export class Keeper implements Standing {
  readonly label: Uint16Array;
  breach = Infinity;
  loss = Infinity;
  spread = Infinity;
  private readonly chain: Chain;
  private readonly stepsALook: number;
  private nextLook = 0;

  constructor(chain: Chain) {
    const { label, model } = chain.layout;
    this.chain = chain;
    this.label = label.slice();
    this.stepsALook = chain.terms.all.some((term) => term.costly) ? model.nodeOf.length / 4 : 0;
    this.look();
  }

  /** For use after every move: it looks only for valid plans, and no more often than is cheap. */
  glance(step: number): void {
    if (step < this.nextLook) return;
    this.nextLook = step + this.stepsALook;
    const loss = this.chain.loss();
    if ((this.breach === 0 && loss >= this.loss - NOISE) || this.chain.breach() > 0) return;
    this.keep(0, loss);
    this.nextLook += this.label.length / 100;
  }

  look(): void {
    const now = { breach: this.chain.breach(), loss: this.chain.loss() };
    if (outranks(now, this)) this.keep(now.breach, now.loss);
  }

  private keep(breach: number, loss: number): void {
    this.breach = breach;
    this.loss = loss;
    this.spread = this.chain.band.spread();
    this.label.set(this.chain.layout.label);
  }
}
