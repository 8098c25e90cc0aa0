import type { Budget, Control, Progress } from "./search.ts";

const REPORT_EVERY_SECONDS = 0.2;

/** Tells a method when its budget is spent, and passes on its progress. */
export class Meter {
  steps = 0;
  readonly budget: Budget;
  private readonly control: Control;
  private readonly started = performance.now();
  private stopped = false;
  private reportedAt = 0;
  /** The fraction last reported, so that a progress bar never runs backward. */
  private reached = 0;

  constructor(budget: Budget, control: Control) {
    this.budget = budget;
    this.control = control;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.budget.seconds ?? Infinity) - this.seconds);
  }

  get stepsLeft(): number {
    return Math.max(0, (this.budget.steps ?? Infinity) - this.steps);
  }

  /** How much of the budget is spent. */
  get fraction(): number {
    const { seconds = Infinity, steps = Infinity } = this.budget;
    return Math.max(this.seconds / seconds || 0, this.steps / steps || 0);
  }

  /** Also keeps a waiting person informed, so call it often. */
  spent(): boolean {
    this.stopped ||= this.stepsLeft === 0 || this.secondsLeft === 0 || this.control.cancelled();
    this.reportSoon({});
    return this.stopped;
  }

  /** Unlike running out of steps, this leaves no time for finishing touches. */
  interrupted(): boolean {
    return this.secondsLeft === 0 || this.control.cancelled();
  }

  /** Counts one step of a fast loop, looking at the clock only now and then. */
  tick(): boolean {
    return ++this.steps % 256 === 0 || this.stepsLeft === 0 ? this.spent() : this.stopped;
  }

  stop(): void {
    this.stopped = true;
  }

  report(progress: Partial<Progress>): void {
    this.reportedAt = this.seconds;
    this.reached = Math.max(this.reached, this.fraction, progress.fraction ?? 0);
    this.control.report({ ...progress, fraction: Math.min(1, this.reached) });
  }

  /** Dropped if the last report was only a moment ago. */
  reportSoon(progress: Partial<Progress>): void {
    if (this.seconds - this.reportedAt >= REPORT_EVERY_SECONDS) this.report(progress);
  }

  /** A meter for a stage of this search, with a share of the time left and its own count of steps. */
  stage(share: number, steps?: number): Meter {
    const seconds = this.budget.seconds === undefined ? undefined : this.secondsLeft * share;
    return new Meter({ seed: this.budget.seed, seconds, steps }, this.inner());
  }

  /** For a search run inside this one: it stops when this does or after `seconds`, and its progress stays private. */
  inner(seconds = Infinity): Control {
    const until = this.seconds + seconds;
    return { report: () => {}, cancelled: () => this.spent() || this.seconds >= until };
  }
}
