// Installs and builds whatever is missing or out of date. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const file = statSync(path);
  const inside = file.isDirectory() ? readdirSync(path).filter((name) => name !== "node_modules") : [];
  return Math.max(file.mtimeMs, ...inside.map((name) => changedAt(join(path, name))));
}

function run(command) {
  // Standard output is kept for the command that follows.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`"${command}" failed; its output is above. Wardroom needs Node 20.19 or later.`);
  process.exit(1);
}

if (changedAt("package-lock.json") > changedAt("node_modules/.package-lock.json")) run("npm ci --include=dev");
const sources = ["apps", "packages", "scripts", "package-lock.json"];
if (Math.max(...sources.map(changedAt)) > changedAt("dist/web/index.html")) run("npm run --silent build");
