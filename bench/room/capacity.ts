import { SOCKET_LIMITS } from "@wardroom/schema/plan/socket";
import { until } from "../../test/support/until.ts";
import { figure, type Row, report, timed } from "../report.ts";
import { Crowd, inParallel } from "./crowd.ts";
import { describe } from "./full-room.ts";
import { cpuSeconds, megabytes, watchMemory } from "./usage.ts";
import { wardroomVenue } from "./venues.ts";

/** A room holds while everyone gets every stroke, and strokes still read as live. */
const HOLDS_MS = 500;

export async function largestRoom() {
  const venue = await wardroomVenue("pglite");
  const crowd = new Crowd(venue);
  const rows: Row[] = [];
  let largest = 0;
  for (let size = 1000; size <= SOCKET_LIMITS.socketsInRoom; size += 1000) {
    await crowd.growTo(size);
    await crowd.quiet();
    const result = await crowd.paint({ patienceMs: 20_000 });
    rows.push({ what: `${figure(size)} people`, measured: describe(result) });
    if (result.share < 1 || result.p99 >= HOLDS_MS) break;
    largest = size;
  }
  crowd.leave();
  await venue.stop();
  rows.push({ what: `largest with every stroke delivered and a p99 under ${HOLDS_MS} ms`, measured: figure(largest) });
  report("The largest room: 50 painting and pointing ten times a second for 10 s", rows);
}

export async function manyPlans() {
  const venue = await wardroomVenue("pglite");
  const pid = venue.pid();
  const [empty, stopWatching] = [megabytes(pid), watchMemory(pid)];
  const crowds: Crowd[] = [];
  const { seconds } = await timed(() =>
    inParallel(1000, 20, async () => {
      const crowd = new Crowd({ pid: venue.pid, admit: (await venue.openRoom()).admit });
      crowds.push(crowd);
      await crowd.growTo(3);
    }),
  );
  const cpuBefore = cpuSeconds(pid);
  let complete = 0;
  await inParallel(crowds.length, 50, async (index) => {
    const { share } = await crowds[index].paint({ painters: 1, seconds: 1, patienceMs: 20_000 });
    if (share === 1) complete++;
  });
  const [cpu, most] = [cpuSeconds(pid) - cpuBefore, stopWatching()];

  for (const crowd of crowds) crowd.leave();
  const isUnloaded = async () => /^wardroom_rooms 0$/m.test(await venue.server.nobody.call("GET /api/metrics"));
  const unloading = await timed(() => until(isUnloaded));
  await venue.stop();
  report("1,000 open Philadelphia plans of 3 people each, on PGlite", [
    {
      what: "most memory resident",
      measured: `${figure(most)} MB`,
      target: "1,000 MB",
      met: most < 1000,
      baseline: `${figure(empty)} MB with none open`,
    },
    { what: "making them, with their people and invites", measured: `${figure(seconds, 1)} s` },
    {
      what: "ten strokes in each, 50 plans at a time",
      measured: `${figure(cpu, 1)} CPU s, all seen in ${figure(complete)} plans`,
    },
    { what: "all unloaded after the last person leaves", measured: `${figure(unloading.seconds)} s` },
  ]);
}
