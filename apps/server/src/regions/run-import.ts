import { once } from "node:events";
import { startWorker } from "@wardroom/engine/node/start-worker";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { ImportTasks } from "./import-tasks.ts";

/** Enough for the largest region allowed. A thread that outgrows it ends alone, and the server goes on. */
const HEAP_MEGABYTES = 4096;

/** Runs a task in a new thread, which takes its memory with it when it ends or is cancelled. */
export async function runImport<Task extends keyof ImportTasks>(
  task: Task,
  input: Parameters<ImportTasks[Task]>[0],
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<ImportTasks[Task]>>> {
  signal?.throwIfAborted();
  const worker = startWorker("import-worker", import.meta.url, {
    workerData: { task, input },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  try {
    const [{ result, refused }] = await once(worker, "message", { signal });
    if (refused) throw new InputError(refused.key, refused.values);
    return result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY")
      throw new InputError("import.outOfMemory");
    throw error;
  } finally {
    await worker.terminate();
  }
}
