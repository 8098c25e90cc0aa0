import { runSearch } from "@wardroom/engine/node/run-search";
import type { Outcome, Progress, Task } from "@wardroom/engine/search/search";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import { NO_PLAN } from "./exit-status.ts";
import { figure, printJson } from "./print.ts";

/** A terminal rewrites one line; a log gets a new one each time, so less often. */
const PROGRESS_EVERY_MS = process.stderr.isTTY ? 200 : 2000;
const CLEAR_LINE = "\r\u001B[K";

/** Runs a task with its progress on standard error. An interrupt ends it with the best found so far. */
export async function watchSearch(task: Task): Promise<Outcome> {
  const interrupted = new AbortController();
  const interrupt = () => interrupted.abort();
  const began = performance.now();
  let latest: Progress = { fraction: 0 };
  const show = () => {
    const line = describe(latest, (performance.now() - began) / 1000);
    process.stderr.write(process.stderr.isTTY ? CLEAR_LINE + line : `${line}\n`);
  };
  const timer = setInterval(show, PROGRESS_EVERY_MS);
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    const outcome = await runSearch(task, {
      signal: interrupted.signal,
      onProgress(progress) {
        const isFirstPlan = progress.objective !== undefined && latest.objective === undefined;
        const { objective = latest.objective, bound = latest.bound, found = latest.found } = progress;
        latest = { fraction: progress.fraction, objective, bound, found };
        if (isFirstPlan) show();
      },
    });
    if (outcome.note) console.error(`${process.stderr.isTTY ? CLEAR_LINE : ""}${sayInEnglish(outcome.note)}`);
    return outcome;
  } finally {
    clearInterval(timer);
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}

function describe({ fraction, objective, bound, found }: Progress, seconds: number): string {
  return [
    `${seconds.toFixed(1)} s`,
    `${Math.round(fraction * 100)}% of the budget`,
    objective !== undefined && `best ${figure(objective)}`,
    bound !== undefined && `bound ${figure(bound)}`,
    found !== undefined && `${figure(found)} plans`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function reportNoPlan({ failure, seconds }: Outcome, { json }: { json?: boolean }): void {
  const proved = failure?.proved ?? false;
  const reason = failure ? sayInEnglish(failure.reason) : "";
  const verdict = proved ? "No plan meets the rules; this is proved." : "The budget ran out with no result.";
  console.error(`${verdict} ${reason}`);
  if (json) printJson({ proved, reason, seconds });
  process.exitCode = NO_PLAN;
}
