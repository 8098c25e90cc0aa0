import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { databaseKinds } from "../support/databases.ts";
import { inDays, newProceeding, SQUARE_PLANS } from "../support/proceeding.ts";
import { startTestServer } from "../support/server.ts";

describe.each(databaseKinds())("on %s", (database) => {
  let server, staff, council;
  beforeAll(async () => {
    server = await startTestServer({ database });
    staff = await server.account("staff");
    council = await Promise.all([..."ABCD"].map((name) => server.account("council", name)));
  });
  afterEach(() => vi.useRealTimers());
  afterAll(() => server.stop());

  async function withFinalists() {
    const held = await newProceeding(server, staff);
    const { params } = held;
    const choose = (entryId, finalist = true) =>
      staff.attempt("PUT /api/proceedings/{id}/entries/{entryId}/finalist", {
        params: { ...params, entryId },
        body: { finalist },
      });
    await held.advanceTo("plans");
    const plans = [];
    for (const drawing of [SQUARE_PLANS.quarters, SQUARE_PLANS.rows, SQUARE_PLANS.hooks]) {
      plans.push((await held.send(staff, drawing)).body.id);
      await choose(plans.at(-1));
    }
    await held.advanceTo("finalists");
    const vote = (who, round, entryId) =>
      who.attempt("POST /api/proceedings/{id}/votes", { params, body: { round, entryId } });
    return {
      ...held,
      ...{ plans, choose, vote },
      openRound: () => staff.attempt("POST /api/proceedings/{id}/rounds", { params }),
      rounds: async () => (await server.nobody.call("GET /api/proceedings/{id}/vote", { params })).rounds,
      rollCall: (round, choices) =>
        Promise.all(choices.map((choice, seat) => vote(council[seat], round, plans[choice] ?? null))),
    };
  }

  test("the poll counts each person's latest answer once", async () => {
    const { params, plans } = await withFinalists();
    const [ada, bo] = [await server.guest(), await server.guest()];
    const answer = (who, entryId) => who.call("PUT /api/proceedings/{id}/poll", { params, body: { entryId } });
    await Promise.all([answer(ada, plans[0]), answer(ada, plans[0]), answer(bo, plans[1])]);
    await answer(ada, plans[1]);
    expect(await ada.call("GET /api/proceedings/{id}/poll", { params })).toEqual({
      answers: { [plans[1]]: 2 },
      mine: plans[1],
    });
  });

  test("a member votes once a round, through a run-off and a tie, and the adopted plan is fixed", async () => {
    const held = await withFinalists();
    const { params, plans, vote, rounds, rollCall, openRound } = held;
    await held.advanceTo("vote");
    expect((await vote(council[0], 1, plans[0])).key).toBe("vote.noSuchRound");
    await openRound();
    expect((await held.choose(plans[2], false)).key).toBe("finalists.fixed");
    expect((await vote(staff, 1, plans[0])).status).toBe(403);

    const presses = await Promise.all(Array.from({ length: 6 }, () => vote(council[0], 1, plans[0])));
    expect(presses.map(({ key }) => key).sort()).toEqual([...Array(5).fill("vote.twice"), undefined]);
    await rollCall(1, [2, 0, 1, null]);
    expect(await rounds()).toMatchObject([
      { outcome: "runoff", votes: { length: 4 } },
      { candidates: plans.slice(0, 2) },
    ]);
    expect((await vote(council[0], 1, plans[0])).key).toBe("vote.roundCounted");
    expect((await vote(council[0], 2, plans[2])).key).toBe("vote.notCandidate");

    await rollCall(2, [0, 0, 1, 1]);
    expect((await rounds()).map(({ outcome }) => outcome)).toEqual(["runoff", "tie"]);
    await openRound();
    await rollCall(3, [1, 1]);
    const count = () => staff.attempt("POST /api/proceedings/{id}/round-closings", { params, body: { round: 3 } });
    expect((await count()).key).toBe("vote.noQuorum");
    await vote(council[2], 3, plans[1]);
    await count();
    expect(await held.read()).toMatchObject({ phase: "closed", adoptedId: plans[1] });

    const removal = { params: { ...params, entryId: plans[1] }, body: { reason: "Second thoughts" } };
    const afterwards = await Promise.all([
      vote(council[3], 3, plans[0]),
      openRound(),
      held.choose(plans[1], false),
      staff.attempt("POST /api/proceedings/{id}/entries/{entryId}/removal", removal),
      staff.attempt("PATCH /api/proceedings/{id}", { params, body: { name: "Another" } }),
    ]);
    expect(new Set(afterwards.map(({ key }) => key))).toEqual(new Set(["proceeding.over"]));
  });

  test("a round left open at the last date is counted as it stands, by its own roll", async () => {
    const held = await withFinalists();
    await held.advanceTo("vote");
    await held.openRound();
    expect((await held.vote(await server.account("council"), 1, held.plans[0])).key).toBe("vote.notOnRoll");
    await held.rollCall(1, [2, 2, 2]);
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(inDays(6)), shouldAdvanceTime: true });
    expect((await held.vote(council[3], 1, held.plans[0])).key).toBe("proceeding.over");
    expect(await held.read()).toMatchObject({ adoptedId: held.plans[2] });
  });
});
