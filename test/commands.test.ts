import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { scorePlan } from "@wardroom/engine/measures/scorer";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import { afterAll, describe, expect, it } from "vitest";
import { commandLine, wardroom } from "./support/command.ts";
import { lacks, projectRoot, sharedPath } from "./support/needs.ts";
import { PHILADELPHIA, philadelphia } from "./support/philadelphia.ts";
import { writeSquareTown } from "./support/square-town.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-commands-"));
const town = writeSquareTown(folder);
const file = (name) => join(folder, name);
const rows = (name) =>
  readFileSync(file(name), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
const words = (line) => line.split(" ");
afterAll(() => rmSync(folder, { recursive: true }));

describe("on a small town", () => {
  it("inspects a bare data file", async () => {
    const { json } = await wardroom(
      "inspect",
      file("blocks.geojson"),
      ...words("--id id --population people --districts 4 --json"),
    );
    expect(json).toMatchObject({ units: 16, population: 1600, components: 1, adjacentPairs: 24, warnings: [] });
  });

  it("scores an invalid plan as a table, and is done", async () => {
    writeFileSync(file("begun.csv"), "id,district\nb0,1\nb2,1\n");
    const { status, stdout } = await wardroom("score", town, file("begun.csv"));
    expect(status).toBe(0);
    expect(stdout).toMatch(/District +People +From target/);
    expect(stdout).toContain("District 1 is in 2 separate pieces");
  });

  it("optimises under rules from a file and from flags, and draws the map", async () => {
    writeFileSync(file("rules.json"), JSON.stringify({ apart: [{ units: ["b0", "b1"] }] }));
    const flags = words("--objective cut-edges --pin b15=2 --steps 200000 --json");
    const outs = ["--out", file("best.csv"), "--out", file("best.svg")];
    const { json } = await wardroom("optimize", town, ...flags, ...outs, "--rules", file("rules.json"));
    expect(json).toMatchObject({ objective: json.score.cutEdges, score: { valid: true, spread: 0 } });
    const districts = Object.fromEntries(rows("best.csv"));
    expect(districts).toMatchObject({ id: "district", b15: "2" });
    expect(districts.b0).not.toBe(districts.b1);
    expect(readFileSync(file("best.svg"), "utf8").match(/<text/g)).toHaveLength(4);
  });

  it("counts the plans, and pools no more than there are", async () => {
    expect((await wardroom("count", town, "--json")).json.plans).toBe("117");
    const { stderr } = await wardroom("pool", town, ...words("--count 200 --method uniform --out"), file("pool.csv"));
    expect(stderr).toContain("found 117 of the 200 plans asked for. No more exist.");
    expect(rows("pool.csv").map((row) => row.length)).toEqual(Array(17).fill(118));
  });

  it("traces the frontier from the least spread", async () => {
    const flags = words("--objective cut-edges --districts 3 --tolerance 60% --json --out");
    const { points } = (await wardroom("frontier", town, ...flags, file("frontier.csv"))).json;
    expect(points[0]).toEqual({ spread: 100, objective: 8 });
    expect(points.at(-1).objective).toBe(6);
    expect(rows("frontier.csv")[0]).toHaveLength(points.length + 1);
  });

  it("exits with 3, and says that it is proved, when no plan exists", async () => {
    const { status, stderr } = await wardroom(
      "optimize",
      town,
      ...words("--objective spread --districts 3 --keep-whole ward --out"),
      file("none.csv"),
    );
    expect(status).toBe(3);
    expect(stderr).toContain("this is proved");
    expect(existsSync(file("none.csv"))).toBe(false);
  });

  it.each([
    ["a missing file", ["inspect", file("nowhere.json")], "nowhere.json"],
    ["a missing column", ["inspect", town, "--population", "souls"], "souls"],
    ["an unknown objective", ["optimize", town, "--objective", "beauty", "--out", file("x.csv")], "schwartzberg"],
    ["a tolerance of 5", ["count", town, "--tolerance", "5"], "such as 0.05"],
    ["an unknown level", ["count", town, "--keep-whole", "county"], '"ward"'],
    ["no folder to write in", ["pool", town, "--count", "1", "--out", file("no/pool.csv")], "folder does not exist"],
  ])("answers %s with one message and status 2", async (_, args, cure) => {
    const { status, stdout, stderr } = await wardroom(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(cure);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe.skipIf(lacks("shared"))("on Philadelphia", () => {
  it.each([
    [2000, 0.4883, 28_405, 18, 42, [5, 7, 10]],
    [2011, 0.5584, 15_281, 15, 33, []],
    [2022, 0.56, 26_273, 16, 35, []],
  ])("scores the council map of %i as GEOS does", async (year, schwartzberg, spread, split, pieces, broken) => {
    const { region } = await philadelphia();
    const score = scorePlan(compileRules(region), region.plans.find(({ name }) => name.includes(year)).assignment);
    expect(score).toMatchObject({ valid: false, spread, splits: { ward: { split, pieces } } });
    expect(Math.abs(score.schwartzberg - schwartzberg)).toBeLessThan(0.00025);
    expect(score.districts.filter((one) => !one.contiguous).map((one) => one.district)).toEqual(broken);
  });

  it("prints a score as JSON, with its problems in words", async () => {
    const { json } = await wardroom("score", PHILADELPHIA, sharedPath("philadelphia/plans/council-2011.csv"), "--json");
    expect(json).toMatchObject({
      valid: false,
      spread: 15_281,
      problems: [{ message: expect.stringContaining("District 4 has 409 people too few") }],
    });
  });

  it("keeps its best plan when interrupted", async () => {
    const flags = words("--objective schwartzberg --method anneal --seconds 600 --threads 1 --out");
    const search = spawn(process.execPath, [...commandLine, "optimize", PHILADELPHIA, ...flags, file("kept.csv")], {
      cwd: projectRoot,
    });
    search.stderr.on(
      "data",
      (progress) => String(progress).includes("best") && !search.killed && search.kill("SIGINT"),
    );
    expect(await once(search, "exit")).toEqual([0, null]);
    expect(rows("kept.csv")).toHaveLength(1688);
  });
});
