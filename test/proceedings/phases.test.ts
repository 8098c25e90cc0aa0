import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import { PHASES } from "@wardroom/schema/proceeding/phases";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { inDays, newProceeding, SQUARE_PLANS, usualSchedule } from "../support/proceeding.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

let server, staff, ada;
beforeAll(async () => {
  server = await startTestServer({ settings: { bulkJobs: 2 } });
  [staff, ada] = [await server.account("staff"), await server.guest("Ada")];
});
afterEach(() => vi.useRealTimers());
afterAll(() => server.stop());

const RULES = { districts: 4, tolerance: 0.01 };
const objective = { schwartzberg: 1 };
const community = { name: "Corner", description: "We share a school.", units: [0, 1, 4, 5] };

test("each act is taken in its phases only, and otherwise refused with the phases named", async () => {
  const held = await newProceeding(server, staff);
  const { params } = held;
  const post = (who, path, body) => who.attempt(`POST /api/proceedings/{id}/${path}`, { params, body });
  const acts = {
    community: () => post(ada, "communities", community),
    pool: () => post(staff, "pools", { kind: "count" }),
    publish: () => held.send(ada, SQUARE_PLANS.rows),
    refine: (phase) => held.send(staff, SQUARE_PLANS[phase === "plans" ? "columns" : "hooks"], { kind: "refinement" }),
    poll: () => ada.attempt("PUT /api/proceedings/{id}/poll", { params, body: { entryId: finalist } }),
    round: () => post(staff, "rounds", undefined),
  };
  await server.account("council");
  let finalist = "none";
  const taken = {};
  for (const phase of [...PHASES, "closed" as const]) {
    await held.advanceTo(phase);
    taken[phase] = [];
    for (const [act, attempt] of Object.entries(acts)) {
      const { status, key, body } = await attempt(phase);
      if (status < 300) taken[phase].push(act);
      else expect([status, key]).toEqual([409, phase === "closed" ? "proceeding.over" : "proceeding.outOfPhase"]);
      if (act === "publish" && phase === "rules") {
        expect(body.detail).toContain("only in the phase Public plans, and this proceeding is now in Ground rules");
      }
    }
    if (phase !== "plans") continue;
    finalist = (await held.entries())[0].id;
    const choice = { params: { ...params, entryId: finalist }, body: { finalist: true } };
    await staff.call("PUT /api/proceedings/{id}/entries/{entryId}/finalist", choice);
  }
  expect(taken).toEqual({
    rules: ["community", "pool"],
    pool: ["pool"],
    plans: ["pool", "publish", "refine"],
    finalists: ["refine", "poll"],
    vote: ["round"],
    closed: [],
  });
});

test("a phase ends by itself on its date, which then cannot be moved", async () => {
  const { params, read } = await newProceeding(server, staff);
  const { schedule } = await read();
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(schedule.rules), shouldAdvanceTime: true });
  expect((await read()).phase).toBe("pool");
  expect((await ada.attempt("POST /api/proceedings/{id}/communities", { params, body: community })).status).toBe(409);
  const move = (changes) =>
    staff.attempt("PATCH /api/proceedings/{id}", { params, body: { schedule: { ...schedule, ...changes } } });
  expect((await move({ rules: inDays(0.5) })).key).toBe("schedule.past");
  expect((await move({ pool: inDays(9) })).key).toBe("schedule.outOfOrder");
  expect((await move({ vote: inDays(9) })).status).toBe(204);
  expect((await read()).notices[0]).toMatchObject({ author: staff.name, words: { key: "notice.rescheduled" } });
});

test("dates in the past, and a second press that would end two phases, are refused", async () => {
  const body = { regionId: server.regionId, name: "Late", schedule: { ...usualSchedule(), rules: inDays(-1) } };
  expect((await staff.attempt("POST /api/proceedings", { body })).key).toBe("schedule.notAhead");
  const { params } = await newProceeding(server, staff);
  const end = () => staff.attempt("POST /api/proceedings/{id}/phase-ends", { params, body: { phase: "rules" } });
  expect((await Promise.all([end(), end()])).map(({ status }) => status).sort()).toEqual([204, 409]);
});

test("a check tells rules that can be met from those that cannot", async () => {
  const check = async (rules) => {
    const params = await ada.call("POST /api/rule-checks", { body: { regionId: server.regionId, rules } });
    const read = () => ada.call("GET /api/rule-checks/{id}", { params });
    await until(async () => (await read()).status !== "running");
    return read();
  };
  expect(await check({ ...RULES, districts: 3 })).toMatchObject({ status: "impossible", reason: expect.anything() });
  const { status, assignment } = await check({ ...RULES, keepWhole: "ward" });
  expect(status).toBe("possible");
  expect(unpackAssignment(assignment).join("")).toMatch(/^(?:(\d)\1{3}){4}$/);
});

test("a pool holds every plan once, answers the explorer, and is scored again with all else after an amendment", async () => {
  const held = await newProceeding(server, staff);
  const { id: communityId } = await ada.call("POST /api/proceedings/{id}/communities", { ...held, body: community });
  await held.advanceTo("plans");
  // A 4 × 4 grid can be tiled by tetrominoes in 117 ways, so the second of these two jobs finds nothing, and does so first.
  const pool = await held.makePool({ count: 1000 });
  expect(pool).toMatchObject({ status: "done", size: 117, count: "117", methods: ["uniform"] });
  const params = { ...held.params, poolId: pool.id };
  const ask = (what, query?) =>
    server.nobody.call(`GET /api/proceedings/{id}/pools/{poolId}/${what}`, { params, query });
  const numbers = Array.from({ length: 117 }, (_, at) => at + 1);
  const plans = [];
  for (let at = 0; at < 117; at += 40) {
    const packed = await ask("assignments", { numbers: numbers.slice(at, at + 40) });
    plans.push(...Object.values<string>(packed).map(unpackAssignment));
  }
  expect(new Set(plans.map((plan) => plan.map((district) => plan.indexOf(district)).join())).size).toBe(117);

  const keeping = (units) =>
    numbers.filter((number) => new Set(units.map((unit) => plans[number - 1][unit])).size === 1);
  expect((await ask("keeping-whole", { community: communityId })).numbers).toEqual(keeping(community.units));
  expect((await ask("keeping-whole", { level: "ward", group: "W2" })).numbers).toEqual(keeping([4, 5, 6, 7]));
  const { figures } = await ask("scores");
  expect(numbers.filter((number) => figures.communitiesWhole[number - 1] === 1)).toEqual(keeping(community.units));
  expect((await ask("sharing", { unit: 5 })).shared).toEqual(
    [...plans[0].keys()].map((unit) => keeping([5, unit]).length),
  );
  expect(new Set((await ask("shortlist", { numbers })).numbers).size).toBe(6);

  const mine = await ada.call("POST /api/proceedings/{id}/plans", {
    params,
    body: { name: "Mine", from: { poolId: pool.id, number: keeping(community.units)[0] } },
  });
  const entry = { kind: "public", name: "Corner kept", statement: "It keeps us whole.", from: { planId: mine.id } };
  await ada.call("POST /api/proceedings/{id}/entries", { params, body: entry });
  expect(await held.entries()).toMatchObject([
    { valid: true, figures: { communitiesWhole: 1 }, shown: { poolPlan: { poolId: pool.id } } },
  ]);
  expect((await staff.attempt("DELETE /api/proceedings/{id}/pools/{poolId}", { params })).key).toBe("pool.inUse");

  const rules = { ...RULES, keepWhole: "ward" };
  const amend = (more) =>
    staff.attempt("PUT /api/proceedings/{id}/rules", { params, body: { rules, objective, ...more } });
  expect((await amend({})).key).toBe("groundRules.frozen");
  expect((await amend({ reason: "The charter", edition: 7 })).key).toBe("groundRules.outdated");
  await amend({ reason: "The charter" });
  expect((await held.read()).notices[0]).toMatchObject({ reason: "The charter", amendment: { after: { rules } } });
  expect(await held.entries()).toMatchObject([{ valid: false }]);
  expect((await ada.call("GET /api/plans/{id}", { params: mine })).rules).toEqual(rules);
  await until(async () => !(await held.pools())[0].rescoring);
  expect((await ask("scores")).valid.filter(Boolean)).toHaveLength(1);
});

test("a pool under rules that nothing meets fails with the reason", async () => {
  const held = await newProceeding(server, staff);
  await staff.call("PUT /api/proceedings/{id}/rules", {
    ...held,
    body: { rules: { ...RULES, districts: 3 }, objective },
  });
  expect(await held.makePool()).toMatchObject({ status: "failed", size: 0, failure: expect.anything() });
});

test("a published plan is frozen, and a refinement names what it was opened from", async () => {
  const held = await newProceeding(server, staff);
  const { params } = held;
  await held.advanceTo("plans");
  const { planId, body: first } = await held.send(ada, SQUARE_PLANS.lopsided);
  const live = await ada.join(planId);
  live.paint(4, [0]);
  await live.saved();
  expect((await held.send(ada, SQUARE_PLANS.lopsided)).key).toBe("entry.repeated");
  expect((await held.send(ada, SQUARE_PLANS.rows, { kind: "refinement" })).status).toBe(403);
  expect((await held.send(staff, SQUARE_PLANS.rows, { kind: "refinement", statement: undefined })).key).toBe(
    "entry.needStatement",
  );
  expect((await held.send(staff, SQUARE_PLANS.rows, { from: { planId } })).status).toBe(404);

  const copy = await staff.call("POST /api/proceedings/{id}/plans", {
    params,
    body: { name: "Copy", from: { entryId: first.id } },
  });
  const refining = await staff.join(copy.id);
  refining.paint(2, [2]);
  await refining.saved();
  await held.send(staff, SQUARE_PLANS.rows, { kind: "refinement", from: { planId: copy.id } });
  expect(await held.entries()).toMatchObject([{ valid: true, shown: { parentId: first.id } }, { valid: false }]);
  const choice = { params: { ...params, entryId: first.id }, body: { finalist: true } };
  expect((await staff.attempt("PUT /api/proceedings/{id}/entries/{entryId}/finalist", choice)).key).toBe(
    "finalists.invalid",
  );
});
