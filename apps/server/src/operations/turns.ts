/** Runs tasks one at a time, in the order given. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  get idle(): boolean {
    return this.waiting === 0;
  }

  take<Result>(task: () => Promise<Result>): Promise<Result> {
    this.waiting++;
    const done = this.last.then(task).finally(() => this.waiting--);
    this.last = done.catch(() => {});
    return done;
  }

  /** A way to ask for `task` in which all who ask before its turn has come share one run. */
  coalesce(task: () => Promise<void>): () => Promise<void> {
    let next: Promise<void> | undefined;
    return () => {
      next ??= this.take(() => {
        next = undefined;
        return task();
      });
      return next;
    };
  }
}

/** Repeats `task` with a pause between the end of one run and the start of the next. Gives the way to stop it. */
export function repeat(pauseMs: number, task: () => unknown, onError: (error: unknown) => void): () => Promise<void> {
  let stopped = false;
  let running: Promise<unknown> | undefined;
  const timer = setTimeout(() => {
    running = Promise.resolve()
      .then(task)
      .catch(onError)
      .finally(() => stopped || timer.refresh());
  }, pauseMs).unref();
  return async () => {
    stopped = true;
    clearTimeout(timer);
    await running;
  };
}
