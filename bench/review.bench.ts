// npm run bench -- review [previews | editing | history]
import { lacks } from "../test/support/needs.ts";
import { PHILADELPHIA } from "../test/support/philadelphia.ts";
import { spawnServer } from "../test/support/server-process.ts";
import { longHistory } from "./review/long-history.ts";
import { editingDuringSearches, firstPreviews } from "./review/searches.ts";

const PARTS = { previews: firstPreviews, editing: editingDuringSearches, history: longHistory };
const [chosen] = process.argv.slice(2);

if (!lacks("shared")) {
  const server = await spawnServer({ regions: [PHILADELPHIA] });
  try {
    for (const [name, run] of Object.entries(PARTS)) if (!chosen || chosen === name) await run(server);
  } finally {
    await server.stop();
  }
}
