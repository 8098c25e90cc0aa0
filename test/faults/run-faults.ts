import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Random } from "@wardroom/engine/search/random";
import { type DatabaseKind, newDatabase } from "../support/databases.ts";
import { spawnServer, spawnWardroom } from "../support/server-process.ts";
import { until } from "../support/until.ts";
import { Clerk } from "./clerk.ts";
import { ownPostgres } from "./own-postgres.ts";
import { Painters } from "./painters.ts";
import { setStage } from "./stage.ts";

const PAINTERS = 5;
const QUIET = ["--log-level", "silent"];
/** On PostgreSQL every server's kill is joined by one of these, in turn. */
const COMPANIONS = ["worker", "database", "nothing", "nothing"];

/**
 * Kills a server `kills` times while people paint, merge and vote, and throws if a promise is broken. The seed fixes
 * the choices; where in the servers' work a kill lands is up to the machine.
 */
export async function runFaults(kind: DatabaseKind, kills: number, seed: number) {
  const cleanUps: (() => unknown)[] = [];
  try {
    return await run(kind, kills, seed, (cleanUp) => cleanUps.unshift(cleanUp));
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

async function run(kind: DatabaseKind, kills: number, seed: number, atEnd: (cleanUp: () => unknown) => void) {
  const random = new Random(seed);
  const shared = kind === "postgres";
  const database = shared ? await ownPostgres() : await newDatabase();
  atEnd(database.remove);
  const stage = await setStage(database, PAINTERS, kills + 1);
  const flags = shared ? [...QUIET, "--quick-jobs", "0"] : QUIET;
  const startWorker = () => spawnWardroom(["worker", ...QUIET], database);
  const startServer = () => spawnServer({ database, regions: [], flags });
  let [worker, ...servers] = await Promise.all(
    shared ? [startWorker(), startServer(), startServer()] : [null, startServer()],
  );
  atEnd(() => Promise.all([worker?.kill(), ...servers.map(({ stop }) => stop())]));

  const urls = servers.map(({ url }) => url);
  const painters = new Painters(stage, urls, new Random(seed + 1));
  atEnd(() => painters.close());
  const clerk = new Clerk(stage, urls);
  const counts = { workerKills: 0, databaseCrashes: 0 };

  async function checkStored(server) {
    const witness = await server.as(stage.staff).join(stage.planId);
    const changes = witness.list.toArray();
    server.closeClients();
    const ids = new Set(changes.map(({ id }) => id));
    assert.equal(ids.size, changes.length, "an entry is stored twice");
    assert.deepEqual(
      [...painters.promised].filter((id) => !ids.has(id)),
      [],
      `entries were lost (seed ${seed})`,
    );
    return changes;
  }

  async function crashDatabase() {
    await database.crash();
    const saidSo = ({ live }) => live.closes.includes("storageDown");
    for (const { live } of painters.tabs) live.closes.length = 0;
    await until(() => painters.tabs.every(saidSo));
    assert.equal((await fetch(`${urls[0]}/api/ready`)).status, 503);
    painters.holdBack();
    await database.start();
    await checkStored(servers[0]);
    painters.start();
    counts.databaseCrashes++;
  }

  for (let round = 0; round < kills; round++) {
    const companion = shared && COMPANIONS[round % COMPANIONS.length];
    painters.start();
    const saved = painters.savedCount;
    await Promise.all([clerk.prepare(round), until(() => painters.savedCount > saved + 20)]);
    painters.dropSocket();
    // Settled at once, so that a failure waits to be reported until the servers are back.
    const acting = Promise.allSettled([clerk.act(round)]);
    await sleep(random.below(120));
    if (companion === "database") await crashDatabase();

    const victim = random.pick(servers);
    await Promise.all([victim.kill(), companion === "worker" && worker.kill()]);
    // Time for what the dead server had sent to arrive, and for the other to go on without it.
    await sleep(20 + random.below(50));
    painters.holdBack();
    if (companion === "worker") counts.workerKills++;
    [worker] = await Promise.all([companion === "worker" ? startWorker() : worker, victim.restart()]);
    await checkStored(victim);
    const [{ reason }] = await acting;
    if (reason) throw reason;
    painters.replaceTab();
  }

  painters.start();
  painters.stop();
  await Promise.all(painters.tabs.map(({ live }) => live.saved()));
  const changes = await checkStored(servers[0]);
  await until(() => painters.tabs.every(({ live }) => live.list.length === changes.length));
  for (const { live } of painters.tabs) assert.deepEqual(live.list.toArray(), changes, "the replicas differ");
  painters.holdBack();
  for (const server of servers) assert.deepEqual(await checkStored(server), changes, "the servers differ");
  await clerk.check(changes);
  const refusedWrites = painters.closes.filter((reason) => reason === "storageDown").length;
  return { ...counts, promised: painters.promised.size, refusedWrites, retries: clerk.retries };
}
