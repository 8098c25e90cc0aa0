import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runSearch } from "@wardroom/engine/node/run-search";
import { finishPlan } from "@wardroom/engine/search/accept";
import { compileGoal } from "@wardroom/engine/search/objectives";
import { wardroom } from "../test/support/command.ts";
import { lacks } from "../test/support/needs.ts";
import { PHILADELPHIA, philadelphia } from "../test/support/philadelphia.ts";
import { figure, median, type Row, report } from "./report.ts";

// Exact search, the paper's methods and pools, on Philadelphia. SEEDS=10 repeats the rows that draw random numbers.
if (lacks("shared")) process.exit(0);

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, at) => at + 1);
const WARDS = "--keep-whole ward";
/** The reference optima were measured in another projection, which moves their last digits. */
const PROJECTION_SLACK = 1e-4;

const { region } = await philadelphia();
const folder = mkdtempSync(join(tmpdir(), "wardroom-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const wholeWards = (objective, tolerance) => ({
  region,
  objective: { [objective]: 1 },
  rules: { districts: 10, tolerance, keepWhole: "ward" },
});

/** Runs a command once for each seed, and shows the median figure and the slowest search. */
async function commandRow({ what, command, seeds = SEEDS, within, value, digits = 0, reached, target, baseline = "" }) {
  console.error(`${what}…`);
  const [name, ...flags] = command.split(" ");
  const out = name === "count" ? [] : ["--out", join(folder, "out.csv")];
  const runs = [];
  for (const seed of seeds) {
    const budget = ["--seconds", `${within}`, "--seed", `${seed}`];
    const { status, stderr, json } = await wardroom(name, PHILADELPHIA, ...flags, ...budget, ...out, "--json");
    if (status !== 0) return { what, measured: stderr.trim().split("\n").at(-1), target, met: false };
    runs.push(json);
  }
  const passed = runs.filter(reached).length;
  const proved = runs.every(({ optimal }) => optimal) ? ", proved" : "";
  const slowest = Math.max(...runs.map(({ seconds }) => seconds));
  const tally = seeds.length > 1 ? ` (${passed} of ${seeds.length} seeds)` : "";
  const measured = `${figure(median(runs.map(value)), digits)}${proved}, ${figure(slowest, 1)} s${tally}`;
  return { what, measured, target: `${target}, in ${within} s`, baseline, met: passed >= 0.9 * seeds.length };
}

/** In this process and before all else, so that its peak memory is the count's. */
async function largeCountRow(): Promise<Row> {
  const budget = { seed: 1, seconds: 180 };
  const { count, seconds } = await runSearch({ kind: "count", problem: wholeWards("spread", 0.025), budget });
  const megabytes = process.resourceUsage().maxRSS / 1024;
  return {
    what: "`count`, whole wards, ±2.5%",
    measured: `${count ? figure(Number(count)) : "unfinished"}, ${figure(seconds, 1)} s, ${figure(megabytes)} MB`,
    target: "347,077,075, in 180 s and 2 GB",
    met: count === "347077075" && megabytes < 2048,
  };
}

/** The paper's programme as written: whole wards at ±2.5%, 2,000 generations, and every feasible plan kept. */
async function publishedBaseline() {
  console.error("The paper's evolutionary programme…");
  const problem = wholeWards("diameter", 0.025);
  const runs = [];
  for (const seed of SEEDS) {
    runs.push(
      await runSearch({ kind: "pool", problem, budget: { seed, seconds: 600 }, count: 1e6, asPublished: true }),
    );
  }
  const seconds = figure(median(runs.map((run) => run.seconds)));
  return {
    pool: `paper's EP: ${figure(median(runs.map(({ plans }) => plans.length)))} in ${seconds} s; the paper reports 116`,
    best(objective, digits) {
      const goal = compileGoal(wholeWards(objective, 0.025));
      const bestOf = (plans) => plans.map((plan) => finishPlan(goal, plan)).sort((a, b) => a.loss - b.loss)[0];
      const values = runs.flatMap(({ plans }) => bestOf(plans)?.objective ?? []);
      return `paper's EP: ${values.length > 0 ? figure(median(values), digits) : "no plan"}`;
    },
  };
}

const largeCount = await largeCountRow();
const published = await publishedBaseline();
const objective = (run) => run.objective;
const proof = (name, method, optimum, digits, within) => ({
  what: `whole wards, \`${name}\`, by \`${method}\``,
  command: `optimize ${WARDS} --objective ${name} --method ${method}`,
  seeds: method === "exact" ? [1] : SEEDS,
  within,
  value: objective,
  digits,
  reached: (run) => run.optimal && Math.abs(run.objective / optimum - 1) < PROJECTION_SLACK,
  target: `${figure(optimum, digits)}${name === "spread" ? "" : " (to 0.01%)"}, proved`,
  baseline: published.best(name, digits),
});
const pool = (what, flags, count, baseline = "") => ({
  what,
  command: `pool ${WARDS} --count ${count} ${flags}`.trim(),
  within: 60,
  value: (run) => run.plans,
  reached: (run) => run.plans >= count,
  target: `${figure(count)} plans`,
  baseline,
});

const rows: Row[] = [];
for (const row of [
  proof("spread", "exact", 1934, 0, 30),
  proof("schwartzberg", "exact", 0.70432, 5, 30),
  proof("wsd", "exact", 9_751_077, 0, 30),
  proof("wsd", "ip", 9_751_077, 0, 120),
  {
    what: "divisions, `wsd`, by `dada`",
    command: "optimize --objective wsd --method dada",
    within: 120,
    value: objective,
    reached: (run) => run.objective <= 8.2e6,
    target: "≤ 8,200,000",
  },
  pool("`ep` pool, whole wards, ±2.5%", "--tolerance 0.025 --method ep", 1160, published.pool),
  pool("default pool, whole wards", "", 1000),
  {
    what: "`recom` steps a second, divisions, scoring 2,000 plans on the way",
    command: "pool --method recom --count 2000",
    within: 60,
    value: (run) => run.steps / run.seconds,
    reached: (run) => run.steps / run.seconds >= 5000,
    target: "≥ 5,000",
    baseline: "GerryChain 0.3.2: 21 (reference figure)",
  },
  {
    what: "`frontier` of `wsd`, whole wards: points",
    command: `frontier ${WARDS} --objective wsd`,
    seeds: [1],
    within: 120,
    value: (run) => run.points.length,
    reached: ({ points }) =>
      points.length >= 8 && points[0].spread === 1934 && points.at(-1).objective < 9_751_077 * (1 + PROJECTION_SLACK),
    target: "≥ 8, from spread 1,934 to the optimum",
  },
  {
    what: "`count`, whole wards, ±1%",
    command: `count ${WARDS} --tolerance 0.01`,
    seeds: [1],
    within: 20,
    value: (run) => Number(run.plans),
    reached: (run) => run.plans === "82181",
    target: "82,181",
  },
]) {
  rows.push(await commandRow(row));
}
report("Exact search, the paper's methods and pools", [...rows, largeCount]);
