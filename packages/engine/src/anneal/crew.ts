import { perform, type Run, type RunResult } from "./run.ts";
import type { Setting } from "./setting.ts";

/** Does runs, on one thread or many. A run's result depends on nothing but the run, so the crew's size never shows. */
interface Crew {
  size: number;
  /** `onResult` hears of each as it ends. Results come back in the order asked, less those that a stop cut off. */
  work(runs: Run[], onResult: (result: RunResult) => void): Promise<RunResult[]>;
  dismiss(): void;
}

export type Hire = (setting: Setting, stopped: () => boolean) => Crew;

export const workAlone: Hire = (setting, stopped) => ({
  size: 1,
  work: async (runs, onResult) =>
    runs.flatMap((run) => {
      if (stopped()) return [];
      const result = perform(setting, run, stopped);
      onResult(result);
      return result;
    }),
  dismiss() {},
});
