import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { writeSquareTown } from "../../../../test/support/square-town.ts";
import * as engine from "./public.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-engine-"));
const town = await engine.loadRegion(writeSquareTown(folder));
afterAll(() => rmSync(folder, { recursive: true }));

it("exports what was promised, and no more", () => {
  const promised = "NoPlanError count loadRegion optimize planToCsv planToSvg pool readPlan score";
  expect(Object.keys(engine).sort()).toEqual(promised.split(" "));
});

it("finds a plan that can be written, read back and drawn", async () => {
  const { plan, score, optimal } = await engine.optimize(town, { objective: "cut-edges", method: "exact" });
  expect([score.cutEdges, optimal]).toEqual([8, true]);
  writeFileSync(join(folder, "plan.csv"), engine.planToCsv(town, plan));
  expect(await engine.readPlan(town, join(folder, "plan.csv"))).toEqual(plan);
  expect(engine.planToSvg(town, plan)).toContain("<title>Fictional square town</title>");
});

it("says when no plan exists", async () => {
  const search = engine.pool(town, { count: 3, rules: { districts: 3 } });
  await expect(search).rejects.toMatchObject({ name: "NoPlanError", proved: true });
});

it("names the argument that is wrong", async () => {
  expect(() => engine.score(town, [1, 2])).toThrow(/^plan is not usable/);
  expect(() => engine.score(town, Array(16).fill(1), { tolerance: 5 })).toThrow(/^rules.tolerance/);
  expect(() => engine.score({ ...town }, [])).toThrow("loadRegion");
  await expect(engine.count(town, { seconds: -1 })).rejects.toMatchObject({ name: "InputError" });
});
