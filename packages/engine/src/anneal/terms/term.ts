/** Where a cooling stands. */
export interface Stage {
  /** The usual size of one move's change in the objective. Every penalty is a multiple of it. */
  scale: number;
  /** From 0 to 1. */
  progress: number;
  /** How hard the rules press now: it starts well under 1 and ends over it. */
  firmness: number;
}

/**
 * One objective or rule, kept up to date move by move. `change` steers the search and may be a smooth stand-in;
 * `loss` and `breach` judge a plan and agree with the scorer.
 */
export interface Term {
  /** Set where `loss` or `breach` has to look at every node. */
  readonly costly: boolean;
  /** Until the first call only the objective counts, so that its scale can be measured. */
  tune(stage: Stage): void;
  change(node: number, from: number, to: number): number;
  move(node: number, from: number, to: number): void;
  loss(): number;
  /** 0 when the rule is met; otherwise roughly the number of moves that it is away. */
  breach(): number;
}

const MOST_BOOST = 1000;

/** A rule's penalty, which grows beyond the schedule for as long as the rule stays broken. */
export class Pressure {
  weight = 0;
  private boost = 1;

  tune({ scale, firmness }: Stage, broken: boolean): void {
    this.boost = broken ? Math.min(MOST_BOOST, this.boost * 1.15) : Math.max(1, this.boost / 1.05);
    this.weight = scale * Math.sqrt(firmness) * this.boost;
  }
}
