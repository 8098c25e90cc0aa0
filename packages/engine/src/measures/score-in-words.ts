import { sayInEnglish } from "@wardroom/schema/messages/say";
import type { Score } from "@wardroom/schema/score";
import type { Region } from "../region/region.ts";

/** A score for scripts: its problems are in English, and name units by id. */
export function scoreInWords(region: Region, score: Score) {
  const problems = score.problems.map(({ kind, message, district, units }) => ({
    kind,
    message: sayInEnglish(message),
    district,
    units: units.map((unit) => region.ids[unit]),
  }));
  return { ...score, problems };
}
