// npm run bench -- faults [pglite|postgres] [KILLS] [SEED]
import { runFaults } from "../test/faults/run-faults.ts";
import { lacks } from "../test/support/needs.ts";
import { figure, type Row, report, timed } from "./report.ts";

const [chosen, kills = "110", seed = "1"] = process.argv.slice(2);
const rows: Row[] = [];

for (const [kind, name] of Object.entries({ pglite: "PGlite", postgres: "PostgreSQL, two servers and a worker" })) {
  if ((chosen && chosen !== kind) || (kind === "postgres" && lacks("postgresPrograms"))) continue;
  // It throws at the first broken promise.
  const { result, seconds } = await timed(() => runFaults(kind, Number(kills), Number(seed)));
  const faults = [
    `${kills} server kills`,
    ...(kind === "postgres"
      ? [`${result.workerKills} worker kills`, `${result.databaseCrashes} database crashes`]
      : []),
    `${figure(result.refusedWrites)} sockets closed as not saved`,
    `${figure(result.retries)} requests tried again`,
  ];
  rows.push({
    what: `${name}: ${faults.join(", ")}`,
    measured: `all ${figure(result.promised)} saved or seen edits kept; replicas agree; ${kills} merges and ${kills} votes count once (${figure(seconds)} s)`,
    target: "nothing lost over 100 kills",
    met: Number(kills) >= 100,
  });
}

report(`Faults, seed ${seed}`, rows);
