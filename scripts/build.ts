import { execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build as bundle } from "esbuild";
import { build as buildPage } from "vite";

// Vite follows the caller's NODE_ENV, and any other value gives React's slow development build.
process.env.NODE_ENV = "production";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const workers = ["apps/server/src", "packages/engine/src"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith("-worker.ts") && basename(file) !== "start-worker.ts")
    .map((file) => ({ in: join(folder, file), out: basename(file, ".ts") })),
);

rmSync("dist", { recursive: true, force: true });

// The workspaces are bundled, because an install from git or a tarball brings only the root's dependencies.
await bundle({
  entryPoints: [
    { in: "apps/server/src/cli/main.ts", out: "cli" },
    { in: "packages/engine/src/node/public.ts", out: "engine" },
    ...workers,
  ],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies),
  logLevel: "warning",
});

cpSync("packages/schema/src/messages", "dist/messages", { recursive: true, filter: (path) => !path.endsWith(".ts") });

// The public types import nothing of the engine's, so they can be written out alone.
const publicFiles = ["public", "public-types"].map((name) => `packages/engine/src/node/${name}.ts`);
const alone = "--ignoreConfig --declaration --emitDeclarationOnly --noResolve --noCheck --outDir dist/types";
execSync(`npx tsc ${alone} ${publicFiles.join(" ")}`, { stdio: "inherit" });

// Last, since scripts/ready.js takes the page as the sign of a finished build.
await buildPage({ configFile: "apps/web/vite.config.ts", logLevel: "warn" });
