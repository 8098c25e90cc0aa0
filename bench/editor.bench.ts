import { fictionalCity } from "@wardroom/engine/fictional/city";
import { launchBrowser, newVisitor } from "../test/support/browser.ts";
import { openEditor } from "../test/support/editor.ts";
import { lacks } from "../test/support/needs.ts";
import { PHILADELPHIA } from "../test/support/philadelphia.ts";
import { startTestServer } from "../test/support/server.ts";
import { brushInBrowser } from "./editor/brush-in-browser.ts";
import { figuresUnderBrush } from "./editor/figures-under-brush.ts";
import { figure, median, percentile, type Row, report } from "./report.ts";

/** The generator falls a little short of what it is asked for; this gives just over 100,000 units. */
const LARGE_SIZE = Number(process.argv[2] ?? 110_000);

if (lacks("shared", "chromium")) process.exit();

const server = await startTestServer({ regions: [PHILADELPHIA] });
const browser = await launchBrowser();
const ada = await server.guest("Ada");
const rows: Row[] = [];

const spread = (times: number[]) =>
  `median ${figure(median(times), 2)} ms, p95 ${figure(percentile(times, 0.95), 2)} ms over ${figure(times.length)} moves`;

async function open(regionId: string, map: string) {
  const { shapes, region } = await server.services.regions.get(regionId);
  const planId = await server.plan(ada, { regionId, map });
  const { page, context } = await newVisitor(browser, server.url, { token: ada.token });
  const fetched: Promise<{ url: string; bytes: number }>[] = [];
  context.on("requestfinished", (request) => {
    fetched.push(request.sizes().then(({ responseBodySize }) => ({ url: request.url(), bytes: responseBodySize })));
  });
  context.setDefaultTimeout(150_000);
  const editor = await openEditor(page, planId, shapes);
  await page.waitForLoadState("networkidle");
  return { page, editor, region, shapes, files: await Promise.all(fetched), watcher: await ada.join(planId) };
}

function addSizes(files: { url: string; bytes: number }[]) {
  const kilobytes = (kind: RegExp) =>
    files.reduce((sum, { url, bytes }) => sum + (kind.test(url) ? bytes : 0), 0) / 1000;
  for (const [what, kind, most] of [
    ["First load: script as sent, workers included", /\.m?js$/, 550],
    ["First load: Philadelphia as sent", /\/api\/regions\//, 300],
  ] as const) {
    rows.push({
      what,
      measured: `${figure(kilobytes(kind))} KB`,
      target: `under ${most} KB`,
      met: kilobytes(kind) < most,
    });
  }
  rows.push({ what: "First load: styles and fonts", measured: `${figure(kilobytes(/\.(css|woff2)$/))} KB` });
}

async function addBrush(name: string, opened: Awaited<ReturnType<typeof open>>, most: number) {
  const { script, task, units } = await brushInBrowser(opened);
  rows.push({
    what: `Script time for a brush move, ${name} (${figure(median(units))} units a move)`,
    measured: spread(script),
    target: `under ${most} ms`,
    baseline: `with style, layout and paint: median ${figure(median(task), 2)} ms`,
    met: median(script) < most,
  });
  opened.watcher.close();
  await opened.page.close();
}

function addFigures(name: string, bundle, plan, most?: number) {
  const { incremental, fromScratch } = figuresUnderBrush(bundle, plan, most ? 3000 : 150);
  rows.push({
    what: `One brush move updates every figure, ${name}`,
    measured: spread(incremental),
    ...(most && { target: `under ${most} ms`, met: percentile(incremental, 0.95) < most }),
    baseline: `scoring the whole plan again: median ${figure(median(fromScratch), 2)} ms`,
  });
}

try {
  const philadelphia = await server.services.regions.get(server.regionId);
  const council = philadelphia.region.plans[1];
  addFigures("Philadelphia", philadelphia, council.assignment, 2);
  const opened = await open(server.regionId, council.name);
  addSizes(opened.files);
  await addBrush("Philadelphia", opened, 8);

  const large = await fictionalCity(1, LARGE_SIZE);
  const name = `a fictional city of ${figure(large.region.ids.length)} units`;
  const [{ name: map, assignment }] = large.region.plans;
  addFigures(`${name} (in a worker, behind the brush)`, large, assignment);
  await addBrush(name, await open(await server.services.regions.add(large), map), 16);
} finally {
  report("The editor", rows);
  await browser.close();
  await server.stop();
}
