import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { projectRoot } from "../support/needs.ts";
import { writeSquareTown } from "../support/square-town.ts";

// npm hands its own settings to scripts, and they would point the install back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/.test(name)),
);
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

const SOURCES = {
  async "npm pack"(folder) {
    await run(projectRoot, "npm", "pack", "--pack-destination", folder);
    return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  },
  "a git URL": async () => `git+${pathToFileURL(projectRoot.replace(/\/$/, ""))}`,
};

describe.each(Object.keys(SOURCES))("installed in an empty folder from %s", (source) => {
  const folder = mkdtempSync(join(tmpdir(), "wardroom-install-"));
  beforeAll(async () => {
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    await run(folder, "npm", "install", "--no-audit", "--no-fund", await SOURCES[source](folder));
    writeSquareTown(folder);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it.each(["anneal", "ip"])("optimises by %s", async (method) => {
    const flags = `--objective wsd --method ${method} --seconds 3 --out plan.csv --json`.split(" ");
    const result = JSON.parse(await run(folder, "npx", "wardroom", "optimize", "region.json", ...flags));
    expect(result.score.valid).toBe(true);
    expect(readFileSync(join(folder, "plan.csv"), "utf8")).toMatch(/^id,district/);
  });

  it("migrates, serves the page and makes a suggestion", async () => {
    const server = spawn(join(folder, "node_modules/.bin/wardroom"), ["serve", "--port", "0"], { cwd: folder, env });
    onTestFinished(async () => {
      if (server.kill()) await once(server, "exit");
    });
    let printed = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (printed += text));
    await expect.poll(() => printed, { timeout: 120_000 }).toMatch(/http:\/\/[\d.]+:\d+/);
    const [url] = /http:\/\/[\d.]+:\d+/.exec(printed);
    await expect.poll(async () => (await fetch(`${url}/api/health`)).status, { timeout: 120_000 }).toBe(200);
    const [, script] = /src="(\/assets\/[^"]+)"/.exec(await (await fetch(url)).text());
    expect((await fetch(url + script)).headers.get("content-type")).toContain("javascript");

    const headers = { "content-type": "application/json" };
    const ask = async (path, body?) =>
      (
        await fetch(`${url}/api/${path}`, { headers, method: body ? "POST" : "GET", body: JSON.stringify(body) })
      ).json();
    headers.authorization = `Bearer ${(await ask("guests", { name: "Installer" })).token}`;
    const plan = await ask("plans", { regionId: (await ask("regions"))[0].id, name: "Blank" });
    const { id } = await ask(`plans/${plan.id}/suggestions`, { intent: "complete", seconds: 2 });
    await expect.poll(async () => (await ask(`revisions/${id}`)).status, { timeout: 120_000 }).toBe("open");
  });

  it("holds no development build of the page, though it was built with another NODE_ENV", () => {
    expect(env.NODE_ENV).toBe("test");
    const assets = join(folder, "node_modules/wardroom/dist/web/assets");
    const scripts = readdirSync(assets).filter((name) => name.endsWith(".js"));
    expect(scripts.length).toBeGreaterThan(0);
    const forDevelopers = /jsxDEV\)?\(|Download the React DevTools/;
    expect(scripts.filter((name) => forDevelopers.test(readFileSync(join(assets, name), "utf8")))).toEqual([]);
  });

  it("gives scripts a typed engine", async () => {
    const script = `
      import { count, loadRegion, optimize } from "wardroom/engine";
      const region = await loadRegion("region.json");
      const { score, optimal } = await optimize(region, { objective: "cut-edges" });
      console.log(String(await count(region)), String(score.cutEdges), String(optimal));
      // @ts-expect-error: the types know the objectives
      export const wrong = () => optimize(region, { objective: "beauty" });`;
    for (const name of ["script.js", "typed.ts"]) writeFileSync(join(folder, name), script);
    expect(await run(folder, "node", "script.js")).toBe("117 8 true\n");
    const options = "--noEmit --strict --module nodenext --target es2023".split(" ");
    expect(await run(folder, join(projectRoot, "node_modules/.bin/tsc"), ...options, "typed.ts")).toBe("");
  });
});
