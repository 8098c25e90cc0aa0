import { Random } from "@wardroom/engine/search/random";
import { stampEdits } from "@wardroom/schema/plan/document";
import type { Browser, Page } from "playwright-core";
import { launchBrowser, newVisitor } from "../../test/support/browser.ts";
import { lacks } from "../../test/support/needs.ts";
import { philadelphia } from "../../test/support/philadelphia.ts";
import type { ServerProcess } from "../../test/support/server-process.ts";
import type { Visitor } from "../../test/support/visitors.ts";
import { figure, median, type Row, report, timed } from "../report.ts";

const [LONG, SHORT] = [50_000, 500];
const STEPS_IN_DRAG = 10;
const UNITS_IN_STEP = 4;
/** One drag in so many is undone. */
const UNDO_EVERY = 20;
const RUNS = 3;
const REPLAY_MS = 5000;

/** A plan with so many entries, sent over a socket as drags and undos. */
async function planWithChanges(server: ServerProcess, owner: Visitor, count: number) {
  const unitCount = (await philadelphia()).region.ids.length;
  const planId = await server.plan(owner, { map: "Council map of 2011" });
  const live = await owner.join(planId);
  const random = new Random(1);
  const starts = Array.from({ length: count / STEPS_IN_DRAG }, () => random.below(unitCount));
  const changes = starts.flatMap((start, drag) => {
    const steps = Array.from({ length: STEPS_IN_DRAG }, (_, step) => ({
      kind: "assign" as const,
      district: 1 + (drag % 10),
      units: Array.from({ length: UNITS_IN_STEP }, (_, at) => (start + step * UNITS_IN_STEP + at) % unitCount),
    }));
    const stroke = stampEdits(steps, { by: owner.id });
    const undo = stampEdits([{ kind: "undo", cancels: stroke.map(({ id }) => id) }], { by: owner.id });
    return drag % UNDO_EVERY === 0 ? [...stroke, ...undo] : stroke;
  });
  for (let at = 0; at < count; at += SHORT) {
    live.list.push(changes.slice(at, at + SHORT));
    await live.saved();
  }
  live.close();
  return planId;
}

/** Seconds from the start of navigation until the server's plan is in the district table. */
async function open(page: Page, planId: string) {
  await page.goto(`/plans/${planId}`, { waitUntil: "commit" });
  const shown = await page.waitForFunction(
    () => document.querySelector("[data-save=saved]") && document.querySelector(".district-table") && performance.now(),
    null,
    { polling: 10 },
  );
  await page.locator("[data-drawn=true]").first().waitFor({ state: "attached" });
  return Number(await shown.jsonValue()) / 1000;
}

/** The page's own work for each frame is told apart from the drawing, which may be done in software. */
async function replay(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const scriptSeconds = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration").value;
  await page.getByRole("button", { name: "Replay the plan" }).click();
  const before = await scriptSeconds();
  const frames = await page.locator(".replay input").evaluate(async (slider, duration) => {
    let count = 0;
    new MutationObserver(() => count++).observe(slider, { attributeFilter: ["value"] });
    await new Promise((done) => setTimeout(done, duration));
    return count;
  }, REPLAY_MS);
  return { perSecond: (frames * 1000) / REPLAY_MS, scriptMs: (((await scriptSeconds()) - before) * 1000) / frames };
}

async function visit(browser: Browser, server: ServerProcess, owner: Visitor, planId: string) {
  const client = await timed(async () => (await owner.join(planId)).state((await philadelphia()).region.ids.length));
  server.closeClients();
  const { context, page } = await newVisitor(browser, server.url, { token: owner.token });
  const first = await open(page, planId);
  const history = await timed(async () => {
    await page.getByRole("tab", { name: "History" }).dispatchEvent("mousedown");
    await page.waitForFunction(() => document.querySelector(".timeline-row"), null, { polling: 10 });
  });
  const played = await replay(page);
  const again = await open(page, planId);
  await context.close();
  return { client: client.seconds, first, again, history: history.seconds, ...played };
}

export async function longHistory(server: ServerProcess) {
  if (lacks("chromium")) return;
  const owner = await server.guest();
  const plans = [await planWithChanges(server, owner, LONG), await planWithChanges(server, owner, SHORT)];
  await server.restart();
  const browser = await launchBrowser();
  const visits = plans.map(() => []);
  try {
    for (let run = 0; run < RUNS; run++) {
      for (const [at, planId] of plans.entries()) visits[at].push(await visit(browser, server, owner, planId));
    }
  } finally {
    await browser.close();
  }

  function row(what: string, key: string, unit: string, most?: number): Row {
    const [long, short] = visits.map((runs) => median(runs.map((run) => run[key])));
    const show = (value: number) => `${figure(value, unit === "s" ? 2 : 0)} ${unit}`;
    const target = most && { target: `${most} ${unit}`, met: long <= most };
    return { what, measured: show(long), baseline: `${show(short)} with ${SHORT} changes`, ...target };
  }
  report(`A Philadelphia plan with ${figure(LONG)} changes (medians of ${RUNS})`, [
    {
      what: "a stock client has the plan, first after a server restart",
      measured: `${figure(visits[0][0].client, 2)} s`,
      baseline: `${figure(visits[1][0].client, 2)} s with ${SHORT} changes`,
    },
    row("a stock client has the plan", "client", "s", 1.5),
    row("the page shows its figures, in a new browser", "first", "s", 1.5),
    row("the page shows its figures, on a second visit", "again", "s", 1.5),
    row("the timeline opens", "history", "s"),
    row("replay: script time for each frame", "scriptMs", "ms", 16),
    row("replay: frames, drawn by this machine's WebGL", "perSecond", "a second"),
  ]);
}
