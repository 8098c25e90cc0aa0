import { type DatabaseKind, newDatabase } from "../test/support/databases.ts";
import { lacks, postgresUrl } from "../test/support/needs.ts";
import { PHILADELPHIA } from "../test/support/philadelphia.ts";
import { spawnServer } from "../test/support/server-process.ts";
import { figure, median, type Row, report, timed } from "./report.ts";
import { megabytes } from "./room/usage.ts";

const RUNS = 3;

async function measure(kind: DatabaseKind, name: string): Promise<Row[]> {
  const database = await newDatabase(kind, { untouched: true });
  const { result: server, seconds: first } = await timed(() => spawnServer({ database, regions: [PHILADELPHIA] }));
  const owner = await server.guest();
  const planId = await server.plan(owner);

  const rows: Row[] = [];
  for (const [signal, how] of Object.entries({ SIGTERM: "a clean stop", SIGKILL: "kill -9" })) {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      server.closeClients();
      await server.kill(signal);
      times.push((await timed(() => server.restart().then(() => owner.join(planId)))).seconds);
    }
    rows.push({
      what: `${name}, after ${how}`,
      measured: `${figure(median(times), 1)} s, ${figure(megabytes(server.pid()))} MB`,
      target: "5 s",
      met: median(times) < 5,
      baseline: `first start, which makes the database and imports the region: ${figure(first, 1)} s`,
    });
  }
  await server.stop();
  await database.remove();
  return rows;
}

if (!lacks("shared")) {
  const rows = [
    ...(await measure("pglite", "PGlite")),
    ...(postgresUrl ? await measure("postgres", "PostgreSQL") : []),
  ];
  report(`A warm start on Philadelphia, until a plan is open on a socket (median of ${RUNS})`, rows);
}
