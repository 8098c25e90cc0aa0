import type { Region } from "@wardroom/engine/region/region";
import type { Gesture, Replay } from "@wardroom/engine/revise/replay";
import { describeMoves } from "@wardroom/engine/revise/summary";
import type { VersionSummary } from "@wardroom/schema/version";
import type { Translate } from "../language/language.ts";

export function versionTitle({ kind, message }: VersionSummary, t: Translate): string {
  if (kind === "saved") return message;
  const title = t(`version.kind.${kind}`);
  return message ? `${title}: ${message}` : title;
}

/** What one change did, in a line. */
export function changeTitle(region: Region, replay: Replay, gesture: Gesture, t: Translate): string {
  const first = replay.changes[gesture.positions[0]];
  if (first.cause?.kind === "start") return t("change.start");
  if (first.kind === "label") {
    const { district, name } = first;
    return name ? t("change.name", { district, name }) : t("change.label", { district });
  }
  const moves = replay.movesOf(gesture);
  if (moves.length === 0 && (first.kind === "lock" || first.kind === "unlock")) {
    return t(`change.${first.kind}`, { count: first.units.length });
  }
  const sentences = describeMoves(region, moves).map((sentence) => t(sentence));
  if (first.kind !== "undo") return sentences.join(". ");
  return moves.length === 0 ? t("change.undo") : `${t("change.undo")}. ${sentences.join(". ")}`;
}
