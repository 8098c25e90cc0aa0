import { spawn } from "node:child_process";
import { createServer } from "vite";

const SERVER_PORT = 4381;
const target = `http://127.0.0.1:${SERVER_PORT}`;

// The server restarts on save; Vite serves the page with hot reloading and passes the rest through.
const page = await createServer({
  configFile: "apps/web/vite.config.ts",
  server: {
    host: "127.0.0.1",
    proxy: { "/api": { target, changeOrigin: false }, "/sync": { target, changeOrigin: false, ws: true } },
  },
});
await page.listen();

const serve = ["apps/server/src/cli/main.ts", "serve", "--port", `${SERVER_PORT}`, ...process.argv.slice(2)];
const server = spawn(process.execPath, ["--watch", "--watch-preserve-output", "--import", "tsx", ...serve], {
  stdio: "inherit",
  env: { ...process.env, WARDROOM_PUBLIC_URL: page.resolvedUrls?.local[0] },
});
page.printUrls();
server.on("exit", (status) => process.exit(status ?? 0));
process.on("exit", () => server.kill());
