import { setTimeout as sleep } from "node:timers/promises";
import { philadelphia } from "../../test/support/philadelphia.ts";
import type { ServerProcess } from "../../test/support/server-process.ts";
import { until } from "../../test/support/until.ts";
import { figure, median, percentile, type Row, report, timed } from "../report.ts";

const [MAP_2000, MAP_2011] = ["Council map of 2000", "Council map of 2011"];
const RUNS = 3;
/** As often as the page asks. */
const WATCH_MS = 300;
const STROKE_MS = 50;
const STROKES = 200;

async function startSearch(server: ServerProcess, map: string | undefined, body: object) {
  const asker = await server.guest();
  const planId = await server.plan(asker, { map });
  const asked = performance.now();
  const params = await asker.call("POST /api/plans/{id}/suggestions", { params: { id: planId }, body });
  return {
    seconds: () => (performance.now() - asked) / 1000,
    read: () => asker.call("GET /api/revisions/{id}", { params }),
    stop: () => asker.call("POST /api/revisions/{id}/stop", { params }),
  };
}

export async function firstPreviews(server: ServerProcess) {
  const { region } = await philadelphia();
  const [wards] = region.levels;
  const council = region.plans.find(({ name }) => name === MAP_2011).assignment;
  const wardOf = (unit: number) => wards.groupOf[unit];
  const split = council.findIndex((district, unit) => council[wards.groupOf.indexOf(wardOf(unit))] !== district);
  const area = region.ids.filter((_, unit) => wardOf(unit) === wardOf(split));
  const requests = [
    [MAP_2000, { intent: "repair" }],
    [undefined, { intent: "complete" }],
    ...["compact", "balance", "mend", "alternatives", "fresh"].map((intent) => [MAP_2011, { intent }] as const),
    [MAP_2011, { intent: "together", area }],
  ] as const;

  const rows: Row[] = [];
  for (const [map, request] of requests) {
    const waits = [];
    for (let seed = 1; seed <= RUNS; seed++) {
      const search = await startSearch(server, map, { ...request, seed });
      const first = await until(() =>
        search.read().then((now) => (now.moves.length || now.status !== "running") && now),
      );
      waits.push(first.moves.length > 0 ? search.seconds() : Number.POSITIVE_INFINITY);
      await search.stop();
    }
    rows.push({
      what: `first preview of \`${request.intent}\`, from ${map ?? "a blank map"}`,
      measured: `${figure(median(waits), 2)} s (slowest of ${RUNS}: ${figure(Math.max(...waits), 2)})`,
      target: "1 s",
      met: median(waits) <= 1,
    });
  }

  const repair = await startSearch(server, MAP_2000, { intent: "repair", seconds: 9, seed: 1 });
  const { peopleMoved, after } = await until(() => repair.read().then((now) => now.status !== "running" && now));
  rows.push({
    what: `\`repair\` of the ${MAP_2000}, asked to search for 9 s`,
    measured: `${figure(peopleMoved)} people moved, ${after.valid ? "valid" : "not valid"}, after ${figure(repair.seconds(), 1)} s`,
    target: "27,500 in 10 s",
    met: after.valid && peopleMoved <= 27_500 && repair.seconds() <= 10,
  });
  report("Suggestions on Philadelphia, from the request to the moves in an answer", rows);
}

export async function editingDuringSearches(server: ServerProcess) {
  const owner = await server.guest();
  const planId = await server.plan(owner, { map: MAP_2011 });
  const [painter, watcher] = [await owner.join(planId), await (await server.member(owner, planId)).join(planId)];

  async function strokeDelays() {
    const delays = [];
    for (let stroke = 0; stroke < STROKES; stroke++) {
      const { seconds } = await timed(() => {
        painter.paint(1 + (stroke % 10), [stroke]);
        return new Promise((seen) => watcher.doc.once("update", seen));
      });
      delays.push(seconds * 1000);
      await sleep(STROKE_MS);
    }
    return `median ${figure(median(delays))} ms, p99 ${figure(percentile(delays, 0.99))} ms`;
  }

  const baseline = `${await strokeDelays()} with no search`;
  const requests = ["compact", "fresh", "repair", "mend"].map((intent) => ({ intent, seconds: 120 }));
  const searches = await Promise.all(requests.map((request) => startSearch(server, MAP_2000, request)));
  const watching = setInterval(() => searches.map((search) => search.read()), WATCH_MS);
  const measured = await strokeDelays();
  clearInterval(watching);
  const states = await Promise.all(searches.map((search) => search.read()));
  const running = states.filter(
    ({ status, suggestion }) => status === "running" && suggestion.progress !== null,
  ).length;
  await Promise.all(searches.map((search) => search.stop()));
  server.closeClients();
  report("Editing while searches run", [
    {
      what: `a stroke is stored and reaches another person; ${searches.length} searches watched, ${running} running at once`,
      measured,
      baseline,
    },
  ]);
}
