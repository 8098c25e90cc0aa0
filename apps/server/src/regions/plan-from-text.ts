import { readPlan } from "@wardroom/engine/gis/read-plan";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { RegionStore } from "./region-store.ts";
import { runExchange } from "./run-import.ts";

/** A table this short is read in less time than a thread takes to start. */
const LONGEST_READ_IN_PLACE = 100_000;
const FILE = "csv";

/** Reads a plan for a caller who sees no preview. Rows that would be lost stop it, since the plan is stored at once. */
export async function planFromText(regions: RegionStore, regionId: string, text: string, districts?: number) {
  const isQuick = text.length <= LONGEST_READ_IN_PLACE && !/^\W*[{<]/.test(text);
  const options = { districts };
  const plan = isQuick
    ? await readPlan(await regions.get(regionId), { name: FILE, text }, options)
    : await runExchange("readPlan", {
        region: await regions.packed(regionId),
        file: [FILE, Buffer.from(text)],
        options,
      });
  const lost = plan.findings.find(({ message }) => message.key === "planFile.unmatched")?.message;
  if (lost) throw new InputError(lost.key, lost.values);
  return plan;
}
