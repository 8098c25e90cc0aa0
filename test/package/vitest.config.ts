import { defineConfig } from "vitest/config";

// Apart from `npm test`, since it needs the registry and several minutes.
export default defineConfig({
  test: { include: ["test/package/*.check.ts"], testTimeout: 300_000, hookTimeout: 1_200_000 },
});
