import { expect, onTestFinished, test } from "vitest";
import { startTestServer } from "../support/server.ts";

test("a first start stages two labelled examples from real pools, and puts nobody fictional on the council", async () => {
  const { nobody, settled, stop } = await startTestServer({ regions: "fictional", runStartTasks: true });
  onTestFinished(stop);
  await settled;
  const [open, decided] = await nobody.call("GET /api/proceedings");
  expect(open).toMatchObject({ example: true, phase: "plans", contest: { closed: false } });
  expect(decided).toMatchObject({ example: true, phase: "closed", adoptedId: expect.any(String) });

  const params = { id: open.id };
  const [pool] = await nobody.call("GET /api/proceedings/{id}/pools", { params });
  const scores = await nobody.call("GET /api/proceedings/{id}/pools/{poolId}/scores", {
    params: { ...params, poolId: pool.id },
  });
  expect(scores.valid).toEqual(Array(pool.wanted).fill(true));
  const entries = await nobody.call("GET /api/proceedings/{id}/entries", { params });
  expect(new Set(entries.map(({ kind }) => kind))).toEqual(new Set(["public", "refinement", "trial", "final"]));
  expect(await nobody.call("GET /api/proceedings/{id}/vote", { params: { id: decided.id } })).toMatchObject({
    council: [],
    rounds: [{ outcome: "runoff" }, { outcome: "adopted" }],
  });
});
