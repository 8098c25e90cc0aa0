#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout that was installed with scripts turned off has not been built yet.
if (!existsSync(new URL("../dist/cli.js", import.meta.url))) {
  const folder = process.cwd();
  await import("../scripts/ready.js");
  process.chdir(folder);
}
await import("../dist/cli.js");
