import { parentPort, workerData } from "node:worker_threads";
import { perform } from "../anneal/run.ts";
import { type Batch, claimRuns, type HelperData, type HelperReply } from "./thread-crew.ts";

const { setting, port, stop }: HelperData = workerData;
const stopped = () => Atomics.load(stop, 0) === 1;

port.on("message", (batch: Batch) => {
  for (const position of claimRuns(batch)) {
    const result = stopped() ? null : perform(setting, batch.runs[position], stopped);
    port.postMessage({ position, result } satisfies HelperReply);
    // The leader reads results between its own runs; this wakes it when it has none left.
    parentPort?.postMessage(null);
  }
});
