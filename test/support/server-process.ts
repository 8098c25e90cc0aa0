import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { commandLine } from "./command.ts";
import type { TestDatabase } from "./databases.ts";
import { projectRoot } from "./needs.ts";
import { prepare, type TestServerOptions } from "./server.ts";
import { until } from "./until.ts";
import { visitorsOf } from "./visitors.ts";

const children = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

/** Starts `wardroom serve` or `wardroom worker`, and waits until it prints its address. */
export async function spawnWardroom(args: string[], { databaseUrl = "" }: Pick<TestDatabase, "databaseUrl">) {
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  const child = spawn(process.execPath, [...commandLine, ...args], { cwd: projectRoot, env });
  children.add(child);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([status]) => {
    children.delete(child);
    return status as number | null;
  });
  const url = await until(() => {
    if (!children.has(child)) throw new Error(`wardroom ${args[0]} ended: ${output.stderr}`);
    return /at (http:\S+)\n/.exec(output.stdout)?.[1];
  }, 150);
  /** Gives the exit status. */
  const kill = (signal: NodeJS.Signals = "SIGKILL") => {
    child.kill(signal);
    return ended;
  };
  return { url, pid: child.pid, output, kill };
}

export type ServerProcess = Awaited<ReturnType<typeof spawnServer>>;

/** The real command in a process of its own, which can be killed and started again on the same port and data. */
export async function spawnServer(
  options: Pick<TestServerOptions, "database" | "regions"> & { flags?: string[] } = {},
) {
  const { place, paths, cleanUp } = await prepare(options);
  const args = [
    "serve",
    "--data",
    place.data,
    ...paths.flatMap((path) => ["--region", path]),
    ...(options.flags ?? []),
  ];
  let running = await spawnWardroom([...args, "--port", "0"], place);
  const { url } = running;
  const visitors = visitorsOf(url);

  /** A real account, with the password "correct horse battery". */
  async function signUp(name: string) {
    const body = { name, email: `${crypto.randomUUID()}@example.org`, password: "correct horse battery" };
    return { ...visitors.as({ name, ...(await visitors.nobody.call("POST /api/accounts", { body })) }), ...body };
  }

  return {
    ...visitors,
    url,
    database: place,
    signUp,
    pid: () => running.pid,
    /** What the latest process has printed. */
    output: () => running.output,
    /** Follows the link that the server printed. */
    async firstOrganiser(name = "Organiser") {
      const code = await until(() => /\/setup#(\S+)\n/.exec(running.output.stdout)?.[1]);
      const organiser = await signUp(name);
      await organiser.call("POST /api/first-organiser", { body: { code } });
      return organiser;
    },
    kill: (signal?: NodeJS.Signals) => running.kill(signal),
    /** Kills it if it still runs. */
    async restart() {
      await running.kill();
      running = await spawnWardroom([...args, "--port", new URL(url).port], place);
    },
    async stop() {
      visitors.closeClients();
      await running.kill();
      await cleanUp();
    },
  };
}
