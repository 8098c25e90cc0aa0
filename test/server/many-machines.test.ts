import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { firstUpdate } from "../../apps/server/src/rooms/stored-plan.ts";
import { openProceeding } from "../support/busy-town.ts";
import { newDatabase, queryPostgres } from "../support/databases.ts";
import { lacks } from "../support/needs.ts";
import { spawnServer, spawnWardroom } from "../support/server-process.ts";
import { until } from "../support/until.ts";
import { visitorsOf } from "../support/visitors.ts";

describe.skipIf(lacks("postgres"))("two servers and two workers on one PostgreSQL", () => {
  let database, east, west, workers, owner, editor, params;
  const query = (text, values) => queryPostgres(database.databaseUrl, text, values);
  const metricsOf = ({ url }) => visitorsOf(url).nobody.call("GET /api/metrics");

  beforeAll(async () => {
    database = await newDatabase("postgres", { untouched: true });
    const options = { database, flags: ["--quick-jobs", "0", "--bulk-jobs", "0"] };
    const worker = () => spawnWardroom(["worker", "--quick-jobs", "1"], database);
    [east, west, ...workers] = await Promise.all([spawnServer(options), spawnServer(options), worker(), worker()]);
    owner = await east.guest("Ada");
    params = { id: await east.plan(owner) };
    editor = await west.member(owner, params.id, "editor", "Bo");
  });
  afterAll(async () => {
    await Promise.all([east.stop(), west.stop(), ...workers.map(({ kill }) => kill())]);
    await database.remove();
  });

  const suggest = (budget) =>
    owner.call("POST /api/plans/{id}/suggestions", { params, body: { intent: "complete", ...budget } });
  const revisionOf = (search) => editor.call("GET /api/revisions/{id}", { params: search });

  test("starting together, they migrate once and load the region once", async () => {
    expect(await query("select from regions")).toHaveLength(1);
    expect(await query("select hash from drizzle.__drizzle_migrations group by hash having count(*) > 1")).toEqual([]);
    for (const { url } of [east, west, ...workers]) expect((await fetch(`${url}/api/ready`)).status).toBe(200);
  });

  test("edits made at once on both end in one order; cursors and comments cross too", async () => {
    const [ada, bo] = [await owner.join(params.id), await editor.join(params.id)];
    for (let step = 0; step < 20; step++) {
      ada.paint(1, [step % 2]);
      bo.paint(2, [step % 3]);
      await (step % 2 ? ada : bo).saved();
    }
    await until(() => ada.list.length === 40 && bo.list.length === 40);
    expect(ada.list.toArray()).toEqual(bo.list.toArray());

    bo.provider.awareness.setLocalStateField("cursor", [1, 2]);
    const seen = () => ada.provider.awareness.getStates().get(bo.doc.clientID);
    expect(await until(() => seen()?.cursor && seen())).toMatchObject({ cursor: [1, 2], user: { name: "Bo" } });
    await editor.call("POST /api/plans/{id}/threads", { params, body: { anchor: { kind: "plan" }, text: "Hello" } });
    await until(() => ada.events.some(({ topic }) => topic?.includes("thread")));
    bo.edit({ kind: "assign", district: 0, units: [0, 1, 2] });
    await bo.saved();
    west.closeClients();
    await until(() => !seen());
  });

  test("an edit whose notification is lost is caught up from the log", async () => {
    const [ada, bo] = [await owner.join(params.id), await editor.join(params.id)];
    const cut = await query(
      `select pg_terminate_backend(pid, 5000) from pg_stat_activity
       where datname = current_database() and application_name = 'wardroom bus'`,
    );
    expect(cut).toHaveLength(4);
    await ada.sees(bo.paint(0, [0]).id);
    // A server that died between its commit and its note: the row is there, and nobody was told.
    const unannounced = { kind: "label", id: "unannounced", by: owner.id, district: 1, name: "North" };
    await query(
      `with head as (update plan_heads set seq = seq + 1 where plan_id = $1 returning plan_id, seq)
       insert into plan_updates (plan_id, seq, data) select plan_id, seq, $2 from head`,
      [params.id, Buffer.from(firstUpdate([unannounced]))],
    );
    await Promise.all([ada.sees("unannounced"), bo.sees("unannounced")]);
  });

  test("a pool spreads over the workers, and a suggestion passes it", async () => {
    const staff = await east.firstOrganiser();
    const [{ id: regionId }] = await staff.call("GET /api/regions");
    const proceeding = await openProceeding(staff, regionId);
    // While this is held no piece of the pool can be stored, so each worker stays busy with one.
    const holder = new pg.Client(database.databaseUrl);
    await holder.connect();
    await holder.query("begin; lock table pool_pages");
    await staff.call("POST /api/proceedings/{id}/pools", { params: proceeding, body: { count: 1500, seconds: 1 } });
    const bulk = async (state) =>
      (await query("select from pgboss.job where name = 'bulk' and state = $1", [state])).length;
    await until(async () => (await bulk("active")) === 2);

    const search = await suggest({ steps: 2000 });
    await until(async () => (await revisionOf(search)).status === "open");
    expect(await bulk("created")).toBeGreaterThan(0);
    await holder.end();
    await until(
      async () => (await staff.call("GET /api/proceedings/{id}/pools", { params: proceeding }))[0].status !== "running",
    );
    for (const worker of workers) {
      await until(async () => (await metricsOf(worker)).includes('wardroom_job_seconds_count{lane="bulk"'));
    }
  });

  test("a dead worker's search is taken up by another, and its progress shows on every server", async () => {
    await workers[1].kill("SIGTERM");
    const search = await suggest({ seconds: 3 });
    await until(async () => (await revisionOf(search)).suggestion.progress !== null);
    await workers[0].kill();
    expect((await revisionOf(search)).status).toBe("running");
    // As if its lease had been left to run out.
    await query("update pgboss.job set started_on = started_on - expire_in where state = 'active'");
    workers.push(await spawnWardroom(["worker"], database));
    await until(async () => (await revisionOf(search)).status === "open");
  });

  test("access revoked on one server closes the socket on the other", async () => {
    const bo = await editor.join(params.id);
    await owner.call("DELETE /api/plans/{id}/members/{personId}", { params: { ...params, personId: editor.id } });
    expect(await until(() => bo.closes[0], 20)).toBe("noAccess");
  });
});
