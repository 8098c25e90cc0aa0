import { scorePlan } from "@wardroom/engine/measures/scorer";
import { groupMembers } from "@wardroom/engine/region/region";
import { compileRules } from "@wardroom/engine/rules/rule-book";
import type { Locator } from "playwright-core";
import { readPlans } from "../apps/server/src/proceedings/pools/pages.ts";
import { launchBrowser } from "../test/support/browser.ts";
import { canonicalKey } from "../test/support/canonical-key.ts";
import { lacks } from "../test/support/needs.ts";
import { PHILADELPHIA } from "../test/support/philadelphia.ts";
import { newProceeding } from "../test/support/proceeding.ts";
import { startTestServer } from "../test/support/server.ts";
import { figure, median, type Row, report, timed } from "./report.ts";

const RULES = { districts: 10, tolerance: 0.05, keepWhole: "ward" };
const COMMUNITIES = 20;
const VISITS = 5;

if (lacks("shared", "chromium")) process.exit();
const server = await startTestServer({ regions: [PHILADELPHIA] });
const { region } = await server.services.regions.get(server.regionId);
const staff = await server.account("staff");
const held = await newProceeding(server, staff, { planInForce: region.plans[1].name });
const { params } = held;
await staff.call("PUT /api/proceedings/{id}/rules", { params, body: { rules: RULES, objective: { schwartzberg: 1 } } });
const neighborhoods = region.levels[1];
for (const [at, units] of groupMembers(neighborhoods).slice(0, COMMUNITIES).entries()) {
  const body = { name: neighborhoods.groupNames[at], description: "A neighborhood", units };
  await staff.call("POST /api/proceedings/{id}/communities", { params, body });
}

// A neighborhood inside one ward is whole in every plan, and would filter nothing.
const divisible = groupMembers(neighborhoods).flatMap((units, group) =>
  new Set(units.map((unit) => region.levels[0].groupOf[unit])).size > 1 ? group : [],
);

/** Times a pool from the request until it is stored, then checks the stored plans afresh. */
async function generate(count: number) {
  const { result: pool, seconds } = await timed(() => held.makePool({ count }, 900));
  console.error(`${pool.size} plans in ${figure(seconds, 1)} s`);
  const numbers = Array.from({ length: pool.size }, (_, at) => at + 1);
  const book = compileRules(region, RULES);
  const plans = await readPlans(server.services.db, pool.id, numbers);
  const good = new Set(plans.filter((plan) => scorePlan(book, plan).valid).map(canonicalKey)).size;
  const what = `${figure(count)} whole-ward plans generated, scored and stored`;
  return {
    pool,
    seconds,
    good,
    row: { what, measured: `${figure(seconds, 1)} s; ${figure(good)} distinct and valid` },
  };
}

/** Milliseconds from setting a control until the count of plans has changed and a frame has been drawn. */
function timeFilter(control: Locator, value: string): Promise<number> {
  return control.evaluate(async (input, wanted) => {
    const count = document.querySelector(".pool-count");
    const before = count.textContent;
    const start = performance.now();
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), "value").set.call(input, wanted);
    input.dispatchEvent(new Event("change", { bubbles: true }));
    do await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    while (performance.now() - start < 5000 && (count.textContent === before || !/\d/.test(count.textContent)));
    return performance.now() - start;
  }, value);
}

async function explore(poolId: string) {
  const browser = await launchBrowser();
  const times = { open: [], slide: [], place: [] };
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 1400 } });
    const opening = await timed(async () => {
      await page.goto(`${server.url}/proceedings/${params.id}/pool?pool=${poolId}`, { waitUntil: "commit" });
      await page.waitForFunction(() => document.querySelectorAll(".thumbnails img").length === 12);
    });
    times.open.push(opening.seconds);
    console.error(`opened in ${figure(opening.seconds, 2)} s`);
    for (const stop of [10, 30, 50, 20, 70, 0]) {
      times.slide.push(await timeFilter(page.getByRole("slider").first(), `${stop}`));
      // Long enough for the thumbnails to follow, as they would for a person.
      await page.waitForTimeout(400);
    }
    times.place.push(await timeFilter(page.getByLabel("Keeps my neighborhood whole"), `1 ${divisible[visit]}`));
    await page.close();
  }
  await browser.close();
  return times;
}

function spreadRow(what: string, values: number[], limit: number, unit: string, digits = 0): Row {
  const worst = Math.max(...values);
  const measured = `median ${figure(median(values), digits)} ${unit}, worst of ${values.length}: ${figure(worst, digits)} ${unit}`;
  return { what, measured, target: `under ${limit} ${unit}`, met: worst < limit };
}

const thousand = await generate(1000);
const large = await generate(10_000);
const { open, slide, place } = await explore(large.pool.id);
const download = await timed(async () =>
  (await staff.request("GET /api/proceedings/{id}/record.zip", { params })).arrayBuffer(),
);
await server.stop();

report(`A pool for Philadelphia, on PGlite with one job at a time and ${COMMUNITIES} communities`, [
  { ...thousand.row, target: "60 s", met: thousand.seconds < 60 && thousand.good === 1000 },
  large.row,
  spreadRow("explorer of 10,000 opens in an empty browser, up to its 12 thumbnails", open, 2, "s", 2),
  spreadRow("a slider filters the count and the plot", slide, 100, "ms"),
  spreadRow("“keeps my neighborhood whole” filters them, by way of the server", place, 100, "ms"),
  {
    what: "the record, with both pools",
    measured: `${figure(download.seconds, 1)} s, ${figure(download.result.byteLength / 1e6, 1)} MB`,
  },
]);
