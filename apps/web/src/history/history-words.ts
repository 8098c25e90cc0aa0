import type { Region } from "@wardroom/engine/region/region";
import type { Gesture, Replay } from "@wardroom/engine/revise/replay";
import { describeMoves } from "@wardroom/engine/revise/summary";
import type { RevisionSummary } from "@wardroom/schema/revision";
import type { VersionSummary } from "@wardroom/schema/version";
import { useApi } from "../api/query.ts";
import { useEditorFrame } from "../editor/editor-context.ts";
import { type Translate, useT } from "../language/language.ts";
import { titleOf } from "../revisions/revision-words.tsx";

/** The plan's revisions, by which the versions around a merge are named and credited. */
export function useRevisionOf(): (version: VersionSummary) => RevisionSummary | undefined {
  const { plan } = useEditorFrame();
  const { data } = useApi("GET /api/plans/{id}/revisions", { params: { id: plan.id } });
  return ({ revisionId }) => data?.find(({ id }) => id === revisionId);
}

export function useVersionTitle(): (version: VersionSummary) => string {
  const t = useT();
  const revisionOf = useRevisionOf();
  return (version) => {
    if (version.kind === "saved") return version.message;
    const revision = revisionOf(version);
    const name = version.message || (revision && titleOf(revision, t));
    return [t(`version.kind.${version.kind}`), name].filter(Boolean).join(": ");
  };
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
