import { execFile } from "node:child_process";
import { join } from "node:path";
import { projectRoot } from "./needs.ts";

/** `npm test` and `npm run bench` have just built it. Run any other way, it is the source, which starts more slowly. */
const isBuilt = ["test", "bench"].includes(process.env.npm_lifecycle_event);

/** Node's arguments for running `wardroom`. */
export const commandLine = isBuilt
  ? [join(projectRoot, "bin/wardroom.js")]
  : ["--import", "tsx", join(projectRoot, "apps/server/src/cli/main.ts")];

/** Runs a command to its end. `json` is its standard output, parsed. */
export function wardroom(...args: string[]) {
  return new Promise((resolve) => {
    execFile(process.execPath, [...commandLine, ...args], { cwd: projectRoot }, (error, stdout, stderr) => {
      const json = args.includes("--json") && stdout ? JSON.parse(stdout) : undefined;
      resolve({ status: error?.code ?? 0, stdout, stderr, json });
    });
  });
}
