import { availableParallelism } from "node:os";
import { InputError } from "@wardroom/schema/messages/input-error";
import { type Message, message } from "@wardroom/schema/messages/message";
import { withDefaultBudget } from "../search/default-budget.ts";
import type { Outcome, Progress, Task } from "../search/search.ts";
import { startWorker } from "./start-worker.ts";

export interface SearchData {
  task: Task;
  threads: number;
  background: boolean;
  /** Its one cell turns 1 on cancel. Shared memory, since a busy search never reads its messages. */
  stop: Int32Array;
}

export type SearchReply =
  | { kind: "started" }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; outcome: Outcome }
  | { kind: "refused"; reason: Message };

interface SearchOptions {
  signal?: AbortSignal;
  /** Gives way to the rest of the process, such as a server's live edits. */
  background?: boolean;
  onProgress?(progress: Progress): void;
}

/** How long a search has to hand in after a cancel. HiGHS can go many seconds without looking up. */
const CANCEL_GRACE_MS = 2000;
/** How far past its budget a search may run before it is cancelled. */
const OVERRUN_MS = 3000;
/** Checking a plan takes longer in a large region, so both allowances grow with it. */
const UNITS_PER_EXTRA_MS = 20;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs a task off the event loop. It ends at its budget or on abort, with the best plan so far. */
export function runSearch(
  asked: Task,
  { signal, background = false, onProgress }: SearchOptions = {},
): Promise<Outcome> {
  const task = withDefaultBudget(asked);
  const threads = Math.max(1, task.budget.threads ?? availableParallelism());
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const worker = startWorker("search-worker", import.meta.url, {
    workerData: { task, threads, background, stop } satisfies SearchData,
  });
  const began = performance.now();
  const extraMs = task.problem.region.ids.length / UNITS_PER_EXTRA_MS;
  const timers: NodeJS.Timeout[] = [];
  const after = (ms: number, act: () => void) => timers.push(setTimeout(act, Math.min(ms + extraMs, LONGEST_TIMER_MS)));
  let latest: Partial<Progress> = {};

  return new Promise<Outcome>((resolve, reject) => {
    const cancel = () => {
      Atomics.store(stop, 0, 1);
      after(CANCEL_GRACE_MS, () => resolve(salvage(task, latest, (performance.now() - began) / 1000)));
    };
    const hear = (reply: SearchReply) => {
      if (reply.kind === "done") resolve(reply.outcome);
      else if (reply.kind === "refused") reject(new InputError(reply.reason.key, reply.reason.values));
      else if (reply.kind === "progress") {
        const { best, objective, bound = latest.bound } = reply.progress;
        latest = best ? { best, objective, bound } : { ...latest, bound };
        onProgress?.(reply.progress);
      } else if (task.budget.seconds !== undefined) after(task.budget.seconds * 1000 + OVERRUN_MS, cancel);
    };
    worker.on("message", (reply: SearchReply) => {
      try {
        hear(reply);
      } catch (error) {
        reject(error);
      }
    });
    worker.on("error", reject);
    worker.on("exit", (code) => {
      signal?.removeEventListener("abort", cancel);
      reject(new Error(`The search thread ended with code ${code} before it had an answer.`));
    });
    if (signal?.aborted) cancel();
    else signal?.addEventListener("abort", cancel, { once: true });
  }).finally(async () => {
    worker.removeAllListeners("message");
    await worker.terminate();
    timers.forEach(clearTimeout);
  });
}

/** The answer of a search that had to be ended from outside: the last plan that it reported. */
function salvage(task: Task, { best, objective, bound }: Partial<Progress>, seconds: number): Outcome {
  return {
    method: methodOf(task),
    plans: best ? [best] : [],
    objective: objective ?? null,
    bound: bound ?? null,
    optimal: false,
    ...(best ? {} : { failure: { proved: false, reason: message("search.stopped") } }),
    seconds,
    steps: 0,
  };
}

function methodOf(task: Task): Outcome["method"] {
  if (task.kind === "optimize") return task.method ?? "anneal";
  if (task.kind === "pool") return task.method ?? "ep";
  if (task.kind !== "suggest") return "exact";
  return task.intent === "fresh" ? "dada" : task.intent === "alternatives" ? "ep" : "anneal";
}
