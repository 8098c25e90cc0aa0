// npm run bench -- capacity [rough|largest|plans]
import { lacks } from "../test/support/needs.ts";
import { largestRoom, manyPlans } from "./room/capacity.ts";
import { roughRoom } from "./room/rough-room.ts";

const [chosen] = process.argv.slice(2);

if (!lacks("shared")) {
  for (const [name, run] of Object.entries({ rough: roughRoom, largest: largestRoom, plans: manyPlans })) {
    if (!chosen || chosen === name) await run();
  }
}
