import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from "node:worker_threads";
import type { Hire } from "../anneal/crew.ts";
import { perform, type Run, type RunResult } from "../anneal/run.ts";
import type { Setting } from "../anneal/setting.ts";
import { startWorker } from "./start-worker.ts";

export interface HelperData {
  setting: Setting;
  port: MessagePort;
  /** Its one cell turns 1 when the search should stop. */
  stop: Int32Array;
}

/** Every thread gets the whole batch and claims runs by counting up `next`, so none waits for a slow starter. */
export interface Batch {
  runs: Run[];
  next: Int32Array;
}

export type HelperReply = { position: number; result: RunResult | null };

const STOP_CHECK_MS = 25;

const sharedCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export function* claimRuns({ runs, next }: Batch): Generator<number> {
  for (let position = Atomics.add(next, 0, 1); position < runs.length; position = Atomics.add(next, 0, 1)) {
    yield position;
  }
}

/** A crew of this thread and `threads - 1` helpers, which are started only once there is work for them. */
export function threadCrew(threads: number): Hire {
  return (setting, stopped) => {
    const stop = sharedCell();
    let failure: Error | undefined;
    let wake = () => {};
    const helpers: { worker: Worker; port: MessagePort }[] = [];
    const startHelper = () => {
      const { port1: port, port2 } = new MessageChannel();
      const workerData: HelperData = { setting, port: port2, stop };
      const worker = startWorker("anneal-worker", import.meta.url, { workerData, transferList: [port2] });
      worker.on("message", () => wake());
      worker.on("error", (error) => {
        failure = error;
        wake();
      });
      helpers.push({ worker, port });
    };
    const passOnStop = () => {
      if (stopped()) Atomics.store(stop, 0, 1);
      return Atomics.load(stop, 0) === 1;
    };

    async function work(runs: Run[], onResult: (result: RunResult) => void): Promise<RunResult[]> {
      while (helpers.length < Math.min(threads, runs.length) - 1) startHelper();
      const results: (RunResult | null)[] = [];
      let waiting = runs.length;
      const take = ({ position, result }: HelperReply) => {
        results[position] = result;
        waiting--;
        if (result) onResult(result);
      };
      const collect = () => {
        for (const { port } of helpers) {
          for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) take(got.message);
        }
      };
      const batch: Batch = { runs, next: sharedCell() };
      for (const { port } of helpers) port.postMessage(batch);
      for (const position of claimRuns(batch)) {
        take({ position, result: passOnStop() ? null : perform(setting, runs[position], passOnStop) });
        collect();
      }
      for (collect(); waiting > 0; collect()) {
        if (failure) throw failure;
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, STOP_CHECK_MS);
          wake = () => resolve(clearTimeout(timer));
        });
        passOnStop();
      }
      return results.filter((result) => result !== null);
    }

    return {
      size: threads,
      work,
      dismiss() {
        for (const { worker } of helpers) void worker.terminate();
      },
    };
  };
}
