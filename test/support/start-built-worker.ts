import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { projectRoot } from "./needs.ts";

/** Takes the place of the engine's `startWorker` after a build: compiling a worker's source costs a second each time. */
export const startWorker = (name, _callerUrl, options) =>
  new Worker(join(projectRoot, "dist", `${name}.js`), { ...options, execArgv: [] });
