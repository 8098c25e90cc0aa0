import { expect, it } from "vitest";
import { until } from "../support/until.ts";
import { draw, QUARTERS, refusalOf, reviewDesk } from "./review-desk.ts";

const ROWS = "1111 2222 3333 4444";
const LOPSIDED = "1122 1222 3344 3344";
const BUDGET = { steps: 20_000, seed: 1 };
/** Ends only when it is stopped. */
const ENDLESS = { intent: "compact", seconds: 120 };

/** What is stored about a search as it runs and ends. */
export function searchCases(server) {
  it("shows its progress and best so far, cannot be merged yet, and is stopped and kept", async () => {
    const desk = await reviewDesk(server(), ROWS);
    const id = await desk.ask(ENDLESS);
    const running = await until(() => desk.revision(id).then((found) => found.moves.length > 0 && found));
    expect(running.status).toBe("running");
    expect(running.suggestion.progress).toBeLessThan(1);
    expect(await refusalOf(desk.act("merge", id))).toBe("409 revision.wrongStatus");
    expect(await refusalOf(desk.act("stop", id, {}, await desk.member("commenter")))).toBe("403 access.needEditor");

    expect((await desk.act("stop", id)).body.status).toBe("open");
    const kept = await desk.revision(id);
    expect(kept.suggestion).toMatchObject({ stopped: true, seed: expect.any(Number), rules: { districts: 4 } });
    expect(kept.after.schwartzberg).toBeGreaterThanOrEqual(running.after.schwartzberg);
    expect((await desk.act("merge", id)).status).toBe(200);
    expect(await desk.versions()).toMatchObject([{ kind: "merge", valid: true }, {}]);
  });

  it("gives alternatives as valid revisions that all differ", async () => {
    const desk = await reviewDesk(server());
    const { id } = await desk.suggest({ intent: "alternatives", count: 2, steps: 2000, seed: 1 });
    const list = await desk.owner.call("GET /api/plans/{id}/revisions", { params: desk.params });
    expect(list.map(({ alternative }) => alternative)).toEqual([1, 2].map((number) => ({ number, of: id })));
    const found = await Promise.all(list.map(({ id }) => desk.revision(id)));
    expect(found.map(({ after, suggestion }) => `${after.valid} ${suggestion.result.method}`)).toEqual(
      Array(2).fill("true ep"),
    );
    expect(new Set(found.map(({ proposed }) => proposed)).size).toBe(2);
  });
}

export function intentCases(server) {
  const wholeWards = { valid: true, splits: { ward: { split: 0 } } };
  it.each([
    ["repair", LOPSIDED, {}, { peopleMoved: 100 }],
    ["complete", "11.. .... .... ..44", {}, { peopleMoved: 1200, after: { cutEdges: 8 } }],
    ["compact", ROWS, {}, { after: { cutEdges: 8 } }],
    ["balance", LOPSIDED, {}, { after: { spread: 0 } }],
    ["mend", "1112 1222 3333 4444", { level: "ward" }, { after: wholeWards }],
    ["fresh", ROWS, {}, { suggestion: { result: { method: "dada" } } }],
  ])("answers %s with a valid plan that does what was asked", async (intent, picture, more, expected) => {
    const desk = await reviewDesk(server(), picture);
    const revision = await desk.suggest({ intent, ...BUDGET, ...more });
    expect(revision).toMatchObject({ status: "open", after: { valid: true } });
    expect(revision).toMatchObject(expected);
  });

  it("keeps an area together, within the chosen districts and around locks", async () => {
    const desk = await reviewDesk(server());
    await draw(desk.owner, desk.planId, { kind: "lock", district: 2, units: [2] });
    const { id } = await desk.suggest({ intent: "together", area: ["b1", "b2"], districts: [1, 2], ...BUDGET });
    expect((await desk.act("merge", id)).status).toBe(200);
    expect(await desk.picture()).toMatch(/^.22. .... 3344 3344$/);
    expect((await desk.revision(id)).after.valid).toBe(true);
  });

  it("runs a method by name, and records what it proved", async () => {
    const desk = await reviewDesk(server(), ROWS);
    const { after, suggestion } = await desk.suggest({ intent: "custom", objective: { wsd: 1 }, method: "exact" });
    expect(after.valid).toBe(true);
    expect(suggestion.result).toMatchObject({ method: "exact", optimal: true, objective: expect.closeTo(after.wsd) });
  });

  it.each([
    ["nothing-better", QUARTERS, { intent: "compact" }],
    ["impossible", "1111 1122 3344 3344", { intent: "repair", maxMoved: 100 }],
  ])("has no moves to merge when its answer is %s", async (kind, picture, request) => {
    const desk = await reviewDesk(server(), picture);
    const revision = await desk.suggest({ ...request, ...BUDGET });
    expect(revision).toMatchObject({ status: "failed", moves: [], suggestion: { answer: { kind } } });
    expect(await refusalOf(desk.act("merge", revision.id))).toBe("409 revision.wrongStatus");
  });

  it("refuses at once what cannot be run", async () => {
    const desk = await reviewDesk(server());
    const ask = (body, by = desk.owner) =>
      by.attempt("POST /api/plans/{id}/suggestions", { params: desk.params, body });
    for (const [body, cause] of [
      [{ intent: "gerrymander" }, "intent"],
      [{ intent: "compact", seconds: 1e6 }, "seconds"],
      [{ intent: "compact", districts: [9] }, "District 9"],
      [{ intent: "compact", method: "ip" }, "custom"],
      [{ intent: "mend", level: "parish" }, "parish"],
      [{ intent: "together" }, "area"],
      [{ intent: "together", area: ["b99"] }, "b99"],
      [{ intent: "custom" }, "objective"],
    ]) {
      expect(await ask(body)).toMatchObject({
        status: 400,
        body: { detail: expect.stringContaining(cause as string) },
      });
    }
    expect(await refusalOf(ask({ intent: "compact" }, await desk.member("viewer")))).toBe("403 access.needCommenter");
    expect(await desk.owner.call("GET /api/plans/{id}/revisions", { params: desk.params })).toEqual([]);
  });
}
