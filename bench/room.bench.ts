// npm run bench -- room [full [pglite|postgres|echo|y-websocket|hocuspocus]... | rough | largest | plans]
import { lacks } from "../test/support/needs.ts";
import { largestRoom, manyPlans } from "./room/capacity.ts";
import { fullRoom } from "./room/full-room.ts";
import { roughRoom } from "./room/rough-room.ts";

const PARTS = { full: fullRoom, rough: roughRoom, largest: largestRoom, plans: manyPlans };
const [chosen, ...only] = process.argv.slice(2);

if (!lacks("shared")) {
  for (const [name, run] of Object.entries(PARTS)) if (!chosen || chosen === name) await run(only);
}
