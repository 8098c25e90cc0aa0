import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Whole-product tests start first, so that no core is left idle at the end while one of them finishes. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => SLOW_FIRST.findIndex((pattern) => pattern.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
const SLOW_FIRST = [/\/test\/(faults|main-job|real-files)/, /\/test\//, /./];

const isBuilt = process.env.npm_lifecycle_event === "test";
const builtWorkers = fileURLToPath(new URL("test/support/start-built-worker.ts", import.meta.url));

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    alias: isBuilt ? [{ find: /^.*\/start-worker(\.ts)?$/, replacement: builtWorkers }] : [],
    // Real databases and browsers share two cores in CI; these limits only catch hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // One more than the cores, since tests also wait on sockets and timers.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    // Files share loaded modules, and PGlite's compiled WebAssembly. A test that fakes the clock must put it back.
    isolate: false,
    env: { WARDROOM_EXAMPLE: "no" },
  },
});
