import { packAssignment } from "@wardroom/schema/plan/assignment";
import { leaderboard } from "@wardroom/schema/proceeding/contest";
import type { Entry } from "@wardroom/schema/proceeding/entry";
import { type RouteKey, routes } from "@wardroom/schema/routes/routes";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { districtsOf, inDays, newProceeding, SQUARE_PLANS, squareCsv } from "../support/proceeding.ts";
import { startTestServer } from "../support/server.ts";

let server, staff, ada, bo;
beforeAll(async () => {
  server = await startTestServer();
  [staff, ada, bo] = [await server.account("organiser"), await server.guest("Ada"), await server.guest("Bo")];
});
afterEach(() => vi.useRealTimers());
afterAll(() => server.stop());

async function withContest() {
  const held = await newProceeding(server, staff);
  const body = { closesAt: inDays(2.5), categories: ["schwartzberg", "splits:ward"] };
  await staff.call("PUT /api/proceedings/{id}/contest", { params: held.params, body });
  await held.advanceTo("plans");
  return held;
}

async function filesOf(response: Response) {
  const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
  return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

test("no route shows a contest entry's plan to anyone else until the contest closes", async () => {
  const held = await withContest();
  const secret = SQUARE_PLANS.hooks;
  const { planId, body: entry } = await held.send(ada, secret, { kind: "final", name: "Owls", statement: "Our trick" });
  const [version] = await ada.call("GET /api/plans/{id}/versions", { params: { id: planId } });
  const giveaways = [packAssignment(districtsOf(secret)), squareCsv(secret), "Our trick", "<svg", "MultiPolygon"];

  async function routesThatShowIt(who) {
    const showing = new Set();
    for (const key of Object.keys(routes).filter((route) => route.startsWith("GET ")) as RouteKey[]) {
      const id = { proceedings: held.params.id, plans: planId, versions: version.id }[key.split("/")[2]] ?? entry.id;
      const params = new Proxy({ id, planId, entryId: entry.id }, { get: (given, name) => given[name] ?? "1" });
      const response = await who.request(key, { params });
      const isZip = response.headers.get("content-type") === "application/zip";
      const text = isZip ? Object.values(await filesOf(response)).join() : await response.text();
      const isOfThePlan = response.ok && key.includes("{id}") && (id === planId || id === version.id);
      if (isOfThePlan || giveaways.some((giveaway) => text.includes(giveaway))) showing.add(key);
    }
    return [...showing];
  }
  for (const who of [server.nobody, bo, staff]) expect(await routesThatShowIt(who)).toEqual([]);

  const params = { ...held.params, entryId: entry.id };
  const copy = { params, body: { name: "Copy", from: { entryId: entry.id } } };
  const attempts = [
    bo.attempt("POST /api/proceedings/{id}/plans", copy),
    held.send(bo, SQUARE_PLANS.rows, { parentId: entry.id }),
    staff.attempt("PUT /api/proceedings/{id}/entries/{entryId}/finalist", { params, body: { finalist: true } }),
  ];
  for (const { key } of await Promise.all(attempts)) expect(key).toBe("contest.sealed");
  expect((await held.send(bo, secret, { from: { versionId: version.id } })).status).toBe(404);
  expect(await held.entries()).toMatchObject([{ name: "Owls", valid: true, figures: { spread: 0 }, shown: null }]);

  await staff.call("POST /api/proceedings/{id}/contest/closing", { params });
  expect(await routesThatShowIt(server.nobody)).toEqual(
    expect.arrayContaining([
      "GET /api/versions/{id}",
      ...["entries", "entries/{entryId}/assignment.csv", "report.html", "record.zip"].map(
        (path) => `GET /api/proceedings/{id}/${path}`,
      ),
    ]),
  );
  const reopening = { params, body: { closesAt: inDays(2.5), categories: ["spread"] } };
  expect((await staff.attempt("PUT /api/proceedings/{id}/contest", reopening)).key).toBe("contest.closed");
});

test("a team posts trials and one final entry, in time, and only valid plans are ranked", async () => {
  const held = await withContest();
  const post = (who, name, kind, plan) => held.send(who, SQUARE_PLANS[plan], { name, kind });
  await post(ada, "Owls", "trial", "rows");
  await post(ada, "Owls", "trial", "quarters");
  await post(bo, "Larks", "trial", "hooks");
  await post(bo, "Larks", "trial", "lopsided");
  const board = async (closed) =>
    leaderboard<Entry>(await held.entries(), "schwartzberg", closed).map(({ entry }) => [
      entry.name,
      entry.figures.schwartzberg,
    ]);
  expect(await board(false)).toEqual([
    ["Owls", expect.closeTo(0.8862, 3)],
    ["Larks", expect.closeTo(0.709, 3)],
  ]);
  expect((await held.entries())[0]).toMatchObject({
    valid: false,
    problems: [{ key: "flaw.tooMany" }, { key: "flaw.tooFew" }],
  });

  expect((await post(bo, " OWLS ", "trial", "rows")).key).toBe("contest.teamTaken");
  const finals = await Promise.all([post(ada, "Owls", "final", "rows"), post(ada, "Owls again", "final", "columns")]);
  expect(finals.map(({ key }) => key).sort()).toEqual(["contest.alreadyFinal", undefined]);
  expect(await board(true)).toHaveLength(1);

  vi.useFakeTimers({ toFake: ["Date"], now: new Date(inDays(2.6)), shouldAdvanceTime: true });
  expect(await post(bo, "Larks", "final", "hooks")).toMatchObject({ status: 409, key: "contest.closed" });
});

test("the record holds the whole proceeding, keeps people's text as text, and leaves out what is hidden or private", async () => {
  const held = await newProceeding(server, staff, { name: "<script>alert(1)</script>" });
  const { params } = held;
  const say = (text) =>
    ada.call("POST /api/proceedings/{id}/threads", { params, body: { anchor: { kind: "rules" }, text } });
  await say('=HYPERLINK("x"), señor');
  const rude = await say("Something rude");
  await staff.call("POST /api/moderation/log", {
    body: { kind: "comment", id: rude.commentId, action: "hide", reason: "Abuse" },
  });
  await held.advanceTo("plans");
  const pool = await held.makePool({ count: 5 });
  const resident = await held.send(ada, SQUARE_PLANS.rows, { name: "</title><img src=x>" });
  const refined = await held.send(staff, SQUARE_PLANS.quarters, { kind: "refinement", parentId: resident.body.id });

  const files = await filesOf(
    await server.nobody.request("GET /api/proceedings/{id}/record.zip", { params, query: { language: "es" } }),
  );
  const rows = (name) => Papa.parse<object>(files[name], { header: true, skipEmptyLines: true }).data;
  expect(rows("comments.csv")).toMatchObject([
    { author: "Ada", text: `'=HYPERLINK("x"), señor` },
    { status: "hidden", text: "" },
  ]);
  expect(rows("moderation.csv")).toMatchObject([{ action: "hide", reason: "Abuse", target: rude.commentId }]);
  expect(Object.values(files).join()).not.toContain("Something rude");
  expect(rows("plans.csv")).toMatchObject([{ kind: "public" }, { kind: "refinement", builds_on: resident.body.id }]);
  expect(files[`plans/${resident.body.id}.csv`]).toBe(squareCsv(SQUARE_PLANS.rows));
  expect(JSON.parse(files[`plans/${refined.body.id}.geojson`]).features).toHaveLength(4);
  expect(rows(`pools/${pool.id}/scores.csv`)).toHaveLength(5);
  expect(Object.keys(rows(`pools/${pool.id}/plans-from-00001.csv`)[0])).toHaveLength(6);
  expect(Object.keys(files).filter((name) => name.endsWith("history.json"))).toEqual([
    `history/${refined.planId}/history.json`,
  ]);
  expect(JSON.parse(files["proceeding.json"])).toMatchObject({ format: 1, proceeding: { rules: { districts: 4 } } });
  expect(files["report.html"]).toContain("Reglas básicas");
  expect(files["report.html"].match(/<svg/g)).toHaveLength(2);
  expect(files["report.html"]).not.toMatch(/<script|<img/);
});
