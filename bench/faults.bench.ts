// npm run bench -- faults [pglite|postgres] [KILLS] [SEED]
import { runFaults } from "../test/faults/run-faults.ts";
import type { DatabaseKind } from "../test/support/databases.ts";
import { lacks } from "../test/support/needs.ts";
import { figure, type Row, report, timed } from "./report.ts";

const [chosen, kills = "101", seed = "1"] = process.argv.slice(2);

const NAMES = { pglite: "PGlite", postgres: "PostgreSQL, two servers and a worker" };

async function rowFor(kind: DatabaseKind): Promise<Row> {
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
  return {
    what: `${NAMES[kind]}: ${faults.join(", ")}`,
    measured: `all ${figure(result.promised)} saved or seen edits kept; replicas agree; ${kills} merges and ${kills} votes count once (${figure(seconds)} s)`,
    target: "nothing lost over 100 kills",
    met: Number(kills) > 100,
  };
}

// Side by side, since nothing here is timed against a target.
const kinds = chosen ? [chosen] : lacks("postgresPrograms") ? ["pglite"] : ["pglite", "postgres"];
report(`Faults, seed ${seed}`, await Promise.all(kinds.map(rowFor)));
