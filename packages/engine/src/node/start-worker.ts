import { Worker, type WorkerOptions } from "node:worker_threads";

/**
 * Starts `NAME.ts`, which sits beside the calling module. The build makes every `*-worker.ts` a file of its own in
 * one flat folder; run from source, the worker needs a TypeScript loader first.
 */
export function startWorker(name: `${string}-worker`, callerUrl: string, options: WorkerOptions = {}): Worker {
  if (!callerUrl.endsWith(".ts")) return new Worker(new URL(`./${name}.js`, callerUrl), options);
  const source = JSON.stringify(new URL(`./${name}.ts`, callerUrl).href);
  const load = `import("tsx/esm/api").then(({ register }) => (register(), import(${source})))`;
  return new Worker(load, { ...options, eval: true, execArgv: [] });
}
