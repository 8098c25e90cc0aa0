/** Runs a task soon after it is asked for, but never twice within the gap. Requests in between become one run. */
export class Pacer {
  private timer?: NodeJS.Timeout;
  private ranAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly gapMs: () => number,
    private readonly task: () => void,
  ) {}

  request(): void {
    const run = () => {
      this.markRun();
      this.task();
    };
    this.timer ??= setTimeout(run, Math.max(0, this.ranAt + this.gapMs() - performance.now())).unref();
  }

  /** True if a run is waiting and most of the gap has passed. The caller then does the task's work itself. */
  takeEarly(): boolean {
    if (!this.timer || performance.now() - this.ranAt < this.gapMs() * 0.7) return false;
    this.markRun();
    return true;
  }

  private markRun(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.ranAt = performance.now();
  }
}
