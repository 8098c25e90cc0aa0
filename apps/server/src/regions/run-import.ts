import { once } from "node:events";
import { startWorker } from "@wardroom/engine/node/start-worker";
import { InputError } from "@wardroom/schema/messages/input-error";
import { Refusal } from "../http/refusal.ts";
import { Turns } from "../operations/turns.ts";
import type { ImportTasks } from "./import-tasks.ts";

type Input<Task extends keyof ImportTasks> = Parameters<ImportTasks[Task]>[0];

/** Enough for the largest region allowed. A thread that outgrows it ends alone, and the server goes on. */
const HEAP_MEGABYTES = 4096;

/** Only someone whose time ran out sees this; whoever cancelled has gone. */
const stopped = () => new InputError("import.tooSlow");

/** Runs a task in a new thread, which takes its memory with it when it ends or is cancelled. */
export async function runImport<Task extends keyof ImportTasks>(
  task: Task,
  input: Input<Task>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<ImportTasks[Task]>>> {
  if (signal?.aborted) throw stopped();
  const worker = startWorker("import-worker", import.meta.url, {
    workerData: { task, input },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  try {
    const [{ result, refused, question }] = await once(worker, "message", { signal });
    if (question) throw new Refusal(400, refused.key, refused.values, { question });
    if (refused) throw new InputError(refused.key, refused.values);
    return result;
  } catch (error) {
    if (signal?.aborted) throw stopped();
    if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY")
      throw new InputError("import.outOfMemory");
    throw error;
  } finally {
    await worker.terminate();
  }
}

/** Anyone may read or write a plan, so these take turns, and none may keep the others waiting for long. */
const exchanges = new Turns();
const LONGEST_EXCHANGE_MS = 120_000;

export function runExchange<Task extends keyof ImportTasks>(task: Task, input: Input<Task>, signal?: AbortSignal) {
  return exchanges.take(() => {
    const deadline = AbortSignal.timeout(LONGEST_EXCHANGE_MS);
    return runImport(task, input, signal ? AbortSignal.any([signal, deadline]) : deadline);
  });
}
