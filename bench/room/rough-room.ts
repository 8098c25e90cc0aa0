import { setTimeout as sleep } from "node:timers/promises";
import * as Y from "yjs";
import { figure, type Row, report, timed } from "../report.ts";
import { Crowd } from "./crowd.ts";
import { describe } from "./full-room.ts";
import { Resident } from "./resident.ts";
import { type Venue, wardroomVenue } from "./venues.ts";

/** Ten people who send as fast as they can until they are cut off, and then come straight back. */
async function flood(venue: Venue, signal: AbortSignal) {
  let cutOff = 0;
  const floodAs = async (resident: Resident) => {
    while (!signal.aborted) {
      await resident.connect();
      for (; resident.isOpen && !signal.aborted; await sleep(20)) {
        for (let count = 0; count < 40; count++) resident.point([count, count]);
      }
      if (!resident.isOpen) cutOff++;
      resident.socket.terminate();
    }
  };
  await Promise.all(Array.from({ length: 10 }, async () => floodAs(new Resident(await venue.admit("A flooder")))));
  return cutOff;
}

export async function roughRoom() {
  const venue = await wardroomVenue("pglite");
  const crowd = new Crowd(venue);
  const rows: Row[] = [];
  await crowd.growTo(500);
  const baseline = `undisturbed: ${describe(await crowd.paint())}`;

  const reconnect = async (what: string, vector?: Uint8Array) => {
    crowd.leave();
    const { seconds } = await timed(() => Promise.all(crowd.residents.map((resident) => resident.connect(vector))));
    rows.push({ what, measured: `${figure(seconds, 1)} s until the last has the plan` });
  };
  await reconnect("all reconnect at once", Y.encodeStateVector(crowd.doc));
  await reconnect("all reload at once, and fetch the whole history");
  await venue.server.restart();
  await reconnect("all reconnect at once to a restarted server", Y.encodeStateVector(crowd.doc));

  await crowd.quiet();
  const ending = new AbortController();
  const flooding = flood(venue, ending.signal);
  const flooded = describe(await crowd.paint());
  ending.abort();
  rows.push({
    what: "10 send 2,000 messages a second",
    measured: `${flooded}; cut off ${await flooding} times`,
    baseline,
  });

  const [listeners, stalled] = [crowd.residents.slice(0, 450), crowd.residents.slice(450)];
  for (const { socket } of stalled) socket.pause();
  const beside = describe(await crowd.paint({ listeners, seconds: 65 }));
  const metrics = await venue.server.nobody.call("GET /api/metrics");
  const cutOff = /reason="tooSlow"\} (\d+)/.exec(metrics)?.[1] ?? 0;
  rows.push({ what: "50 stop reading, over 65 s of painting", measured: `${beside}; ${cutOff} cut off`, baseline });

  crowd.leave();
  await venue.stop();
  report("A full room in trouble", rows);
}
