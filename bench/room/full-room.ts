import { postgresUrl } from "../../test/support/needs.ts";
import { figure, type Row, report } from "../report.ts";
import { Crowd } from "./crowd.ts";
import { peerVenue, type Venue, wardroomVenue } from "./venues.ts";

const PEOPLE = 500;

export function describe({ p50, p99, cpu, megabytes, share }: Awaited<ReturnType<Crowd["paint"]>>) {
  const missing = share < 1 ? `, only ${figure(share * 100, 1)}% delivered` : "";
  return `p99 ${figure(p99)} ms, median ${figure(p50)} ms, ${figure(cpu, 1)} CPU s, ${figure(megabytes)} MB${missing}`;
}

async function measure(venue: Venue, { echoes = false } = {}) {
  const crowd = new Crowd(venue);
  try {
    const joining = await crowd.growTo(PEOPLE);
    for (const resident of crowd.residents) resident.echoes = echoes;
    await crowd.quiet();
    return { joining, ...(await crowd.paint()) };
  } finally {
    crowd.leave();
    await venue.stop();
  }
}

const RUNS = {
  pglite: ["Wardroom on PGlite", async () => measure(await wardroomVenue("pglite"))],
  postgres: ["Wardroom on PostgreSQL (its own CPU not counted)", async () => measure(await wardroomVenue("postgres"))],
  echo: [
    "Wardroom on PGlite, every client echoing every cursor as stock ones do",
    async () => measure(await wardroomVenue("pglite"), { echoes: true }),
  ],
  "y-websocket": ["@y/websocket-server 0.1.1, in memory", async () => measure(await peerVenue("y-websocket"))],
  hocuspocus: ["Hocuspocus 3.4.4, in memory", async () => measure(await peerVenue("hocuspocus"))],
} as const;

export async function fullRoom(only: string[]) {
  const results = {};
  const rows: Row[] = [];
  for (const [name, [what, run]] of Object.entries(RUNS)) {
    if ((only.length > 0 && !only.includes(name)) || (name === "postgres" && !postgresUrl)) continue;
    results[name] = await run();
    rows.push({ what, measured: describe(results[name]) });
  }
  const { pglite: ours, "y-websocket": reference, hocuspocus } = results;
  if (ours) {
    const joining = `${figure(ours.joining, 1)} s`;
    rows.push(
      { what: "all give a name, accept an invite and load", measured: joining, target: "60 s", met: ours.joining < 60 },
      {
        what: "p99 delay",
        measured: `${figure(ours.p99)} ms`,
        target: "100 ms",
        met: ours.p99 < 100 && ours.share === 1,
      },
    );
  }
  for (const [peer, theirs, targets] of [
    ["@y/websocket-server", reference, { cpu: 10, p99: 100 }],
    ["Hocuspocus", hocuspocus, { cpu: 1, p99: 1 }],
  ]) {
    if (!ours || !theirs) continue;
    for (const [field, what] of Object.entries({ cpu: "CPU time", p99: "p99 delay" })) {
      const times = theirs[field] / ours[field];
      const target = `over ${targets[field]}×`;
      rows.push({
        what: `${peer}'s ${what} over ours`,
        measured: `${figure(times)}×`,
        target,
        met: times > targets[field],
      });
    }
  }
  report(`A full room: ${PEOPLE} people, 50 of them painting and pointing ten times a second for 10 s`, rows);
}
