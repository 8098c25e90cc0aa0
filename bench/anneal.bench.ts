import { readFileSync } from "node:fs";
import { fictionalCity } from "@wardroom/engine/fictional/city";
import { loadRegion } from "@wardroom/engine/gis/load-region";
import { runSearch } from "@wardroom/engine/node/run-search";
import { finishPlan } from "@wardroom/engine/search/accept";
import { movedPeople } from "@wardroom/engine/search/numbering";
import { compileGoal } from "@wardroom/engine/search/objectives";
import Papa from "papaparse";
import { unevenTown } from "../test/support/brute-force.ts";
import { lacks, sharedPath } from "../test/support/needs.ts";
import { philadelphia } from "../test/support/philadelphia.ts";
import { figure, median, type Row, report } from "./report.ts";

// Annealing and repair. A search stops at its target, and its row gives the time to get there, from asking for it.
// SEEDS sets the seeds of each row with a target (10). Arguments choose tables: contest, optima, regions.
if (lacks("shared")) process.exit(0);

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 10) }, (_, at) => at + 1);
const SHARE_TO_PASS = 0.9;
const COMPACT = { schwartzberg: 1 };

/** The plans that a search showed, each with its time, until one is `enough`. */
async function watch(task, enough = (_shown) => false) {
  const began = performance.now();
  const stop = new AbortController();
  const shown = [];
  const outcome = await runSearch(task, {
    signal: stop.signal,
    onProgress({ best, objective, fraction }) {
      if (!best) return;
      shown.push({
        best,
        objective,
        searched: fraction * task.budget.seconds,
        seconds: (performance.now() - began) / 1000,
      });
      if (enough(shown.at(-1))) stop.abort();
    },
  });
  return { outcome, shown };
}

function timeRow(what: string, times: number[], within: number, baseline = ""): Row {
  const passed = times.filter((seconds) => seconds <= within).length;
  const show = (seconds) => (seconds < Infinity ? `${figure(seconds, 2)} s` : "never");
  return {
    what,
    measured: `${passed} of ${times.length} seeds; median ${show(median(times))}, slowest ${show(Math.max(...times))}`,
    target: `${within} s`,
    baseline,
    met: passed >= SHARE_TO_PASS * times.length,
  };
}

/** One search for each seed, until the last goal; a row for each goal. */
async function race(task, ...goals): Promise<Row[]> {
  const last = goals.at(-1);
  console.error(`${last.what}…`);
  const runs = [];
  for (const seed of SEEDS) runs.push(await watch({ ...task, budget: { seed, seconds: last.within } }, last.reached));
  return goals.map(({ what, reached, within, baseline, clock = "seconds" }) =>
    timeRow(
      what,
      runs.map(({ shown }) => shown.find(reached)?.[clock] ?? Infinity),
      within,
      baseline,
    ),
  );
}

const optimizing = (region, objective, rules = {}) => ({
  kind: "optimize",
  problem: { region, objective, rules: { districts: region.districts, tolerance: region.tolerance, ...rules } },
});

async function contest() {
  const { region } = await philadelphia();
  const atLeast = (score, under, within, baseline) => ({
    what: `\`schwartzberg\` ≥ ${score}${under}`,
    reached: ({ objective }) => objective >= score,
    within,
    baseline,
  });
  const compact = (rules = {}) => optimizing(region, COMPACT, rules);
  const from = region.plans[0].assignment;
  const repair = { kind: "suggest", intent: "repair", problem: { ...compact().problem, from } };
  report("Annealing on Philadelphia: time to reach", [
    ...(await race(
      compact(),
      { ...atLeast(0.7513, ", counted from when the search thread is up", 1, "the contest's best"), clock: "searched" },
      atLeast(0.775, "", 10, "GerryChain's short bursts: 0.65 in 60 s"),
    )),
    ...(await race(
      compact({ maxSpread: 756, maxPieces: { level: "ward", pieces: 21 } }),
      atLeast(0.73, ", spread ≤ 756, ward pieces ≤ 21", 60, "the contest's winner: 0.7022"),
    )),
    ...(await race(compact({ maxSpread: 1 }), atLeast(0.7, ", spread ≤ 1", 30, "balancing alone: 0.666"))),
    ...(await race(
      repair,
      { what: "repair of the 2000 map: first preview", reached: () => true, within: 1 },
      {
        what: "repair of the 2000 map: at most 27,500 people moved",
        reached: ({ best }) => movedPeople(region, from, best) <= 27_500,
        within: 10,
      },
    )),
  ]);
}

async function optima() {
  const rows: Row[] = [];
  const table = readFileSync(sharedPath("optima/cut-edges.csv"), "utf8");
  for (const known of Papa.parse(table, { header: true, skipEmptyLines: true }).data) {
    const options = { population: "TOTPOP", districts: Number(known.districts) };
    const { region } = await loadRegion(sharedPath(`optima/${known.file}`), options);
    const goal = {
      what: `${known.file}: ${known.cut_edges} cut edges`,
      reached: ({ objective }) => objective <= Number(known.cut_edges),
      within: 20,
      baseline: `Gurobi, with proof: ${known.published_seconds} s as published`,
    };
    rows.push(...(await race(optimizing(region, { "cut-edges": 1 }, { tolerance: 0.005 }), goal)));
  }
  report("Published `cut-edges` optima, by the default method: time to reach", rows);
}

/** No optimum is known here, so the sign of a sound search is that seeds agree. */
async function regions() {
  const shared = (file, id, population) => async () =>
    (await loadRegion(sharedPath(file), { id, population, districts: 2 })).region;
  const cases = [
    ["Philadelphia 2020", shared("philadelphia-2020/region.json"), [10, 50], 0.05, 2],
    ["Hawaii", shared("regions/HI_precincts.zip", "NAME", "TOTPOP"), [2, 9], 0.05, 2],
    ["Denver", shared("regions/DenverCo_blocks.zip", "GEOID20", "TOTPOP20"), [11], 0.02, 4],
    ["Sardinia", shared("regions/sardinia_comuni.geojson", "istat", "pop2011"), [6], 0.01, 2],
    ["Iowa", shared("regions/IA_counties.zip", "GEOID10", "TOTPOP"), [4], 0.005, 2],
    ["The fictional city", async () => (await fictionalCity()).region, [7], 0.05, 2],
    ["A fictional grid", () => unevenTown(400, 250, 1), [10], 0.01, 8],
  ];
  const rows: Row[] = [];
  for (const [name, load, counts, tolerance, seconds] of cases) {
    console.error(`${name}…`);
    const region = await load();
    for (const districts of counts) {
      const task = { ...optimizing(region, COMPACT, { districts, tolerance }), method: "anneal" };
      const runs = [];
      for (const seed of SEEDS.slice(0, 2)) runs.push(await watch({ ...task, budget: { seed, seconds } }));
      const valid = ({ outcome }) =>
        outcome.plans.some((plan) => finishPlan(compileGoal(task.problem), plan).acceptable);
      const scores = runs.map((run) => (valid(run) ? figure(run.outcome.objective, 4) : "no plan"));
      const first = median(runs.map(({ shown }) => shown[0]?.seconds ?? Infinity));
      rows.push({
        what: `${name}, ${figure(region.ids.length)} units, ${districts} districts, ±${tolerance * 100}%, ${seconds} s`,
        measured: `${scores.join(", ")}; first plan after ${figure(first, 2)} s`,
        target: "a valid plan",
        met: runs.every(valid),
      });
    }
  }
  report("Annealing elsewhere: `schwartzberg` by seed", rows);
}

const chosen = process.argv.slice(2);
for (const [name, table] of Object.entries({ contest, optima, regions })) {
  if (chosen.length === 0 || chosen.includes(name)) await table();
}
