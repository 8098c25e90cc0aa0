import { constants, getPriority, setPriority } from "node:os";
import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "@wardroom/schema/messages/input-error";
import { runTask } from "../search/run-task.ts";
import type { SearchData, SearchReply } from "./run-search.ts";
import { threadCrew } from "./thread-crew.ts";

/** Progress without a new plan is only worth a message this often. */
const QUIET_MS = 100;
/** Added to the thread's niceness: it gets about a third of the time that the event loop does. */
const BACKGROUND_NICENESS = 5;

const { task, threads, background, stop }: SearchData = workerData;
// Only on Linux is a priority the thread's own; elsewhere it would slow the whole process.
if (background && process.platform === "linux") {
  setPriority(Math.min(constants.priority.PRIORITY_LOW, getPriority() + BACKGROUND_NICENESS));
}
const send = (reply: SearchReply) => parentPort?.postMessage(reply);
let lastSent = 0;

send({ kind: "started" });
try {
  const outcome = await runTask(
    task,
    {
      cancelled: () => Atomics.load(stop, 0) === 1,
      report(progress) {
        if (!progress.best && Date.now() - lastSent < QUIET_MS) return;
        lastSent = Date.now();
        send({ kind: "progress", progress });
      },
    },
    threadCrew(threads),
  );
  send({ kind: "done", outcome });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ kind: "refused", reason: error.reason });
}
