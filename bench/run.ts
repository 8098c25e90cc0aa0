import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

const SUFFIX = ".bench.ts";
const names = readdirSync("bench")
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const [chosen, ...rest] = process.argv.slice(2);

if (chosen && !names.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Choose from: ${names.join(", ")}.`);
  process.exit(2);
}

// A process each, so that one benchmark's heap and compiled code do not colour the next.
for (const name of chosen ? [chosen] : names) {
  const args = ["--import", "tsx", "--expose-gc", `bench/${name}${SUFFIX}`, ...rest];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
