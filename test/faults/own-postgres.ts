import { execFile, execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { postgresPrograms } from "../support/needs.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A PostgreSQL cluster in a temporary folder, which can be crashed without troubling anyone else's. */
export async function ownPostgres() {
  const data = mkdtempSync(join(tmpdir(), "wardroom-cluster-"));
  // PostgreSQL will not run as root.
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "postgres"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(data, user.uid, user.gid);
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(join(postgresPrograms, program), [...args, "-D", "cluster"], { cwd: data, ...user });

  const port = await freePort();
  // Processes are killed here, never the machine, so the disk need not be waited for.
  const options = `-h 127.0.0.1 -p ${port} -k ${data} -c fsync=off`;
  const start = () => run("pg_ctl", "start", "-w", "-l", "log", "-o", options);
  const crash = () => run("pg_ctl", "stop", "-w", "-m", "immediate");
  await run("initdb", "--auth", "trust", "--username", "postgres", "--encoding", "UTF8", "--no-sync");
  await start();
  const stopAtExit = () =>
    spawnSync(join(postgresPrograms, "pg_ctl"), ["stop", "-m", "immediate", "-D", "cluster"], { cwd: data, ...user });
  process.on("exit", stopAtExit);
  return {
    data,
    databaseUrl: `postgres://postgres@127.0.0.1:${port}/postgres`,
    start,
    crash,
    async remove() {
      process.off("exit", stopAtExit);
      stopAtExit();
      rmSync(data, { recursive: true, force: true });
    },
  };
}
