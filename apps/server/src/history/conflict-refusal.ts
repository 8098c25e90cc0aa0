import type { Region } from "@wardroom/engine/region/region";
import type { Conflict } from "@wardroom/engine/revise/merge";
import { Refusal } from "../http/refusal.ts";

export function conflictRefusal(key: "merge.conflicts" | "restore.conflicts", region: Region, conflicts: Conflict[]) {
  const named = conflicts.map((conflict) => ({ ...conflict, unit: region.ids[conflict.unit] }));
  return new Refusal(409, key, { count: conflicts.length }, { conflicts: named });
}
