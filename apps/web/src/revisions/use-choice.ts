import { findUnit } from "@wardroom/engine/region/lookup";
import { type Conflict, findConflicts, mergeMoves, type Side } from "@wardroom/engine/revise/merge";
import { movesOfParts, type Part, withMoves } from "@wardroom/engine/revise/moves";
import type { Revision } from "@wardroom/schema/revision";
import { useDeferredValue, useMemo, useState } from "react";
import { type Comparison, useComparison, useUnpacked } from "../compare/use-comparison.ts";
import { useEditor } from "../editor/editor-context.ts";

export type ReviewedPart = Part & { merged: boolean };

/** What a reviewer has chosen to merge, and the plan that would come of it. */
export interface Choice {
  parts: ReviewedPart[];
  ticked: ReviewedPart[];
  tick(parts: readonly Part[], ticked: boolean): void;
  /** Of the ticked parts with the live plan. */
  conflicts: Conflict[];
  sideOf(conflict: Conflict): Side | undefined;
  settle(conflicts: readonly Conflict[], side: Side): void;
  /** For an open revision, the live plan without and with the choice; otherwise the revision as it was proposed. */
  comparison: Comparison;
}

/** A unit that someone moves or locks again is a new conflict, and has to be settled anew. */
const keyOf = ({ unit, now, why }: Conflict) => `${unit} ${now} ${why}`;

export function useChoice(revision: Revision): Choice {
  const { region, drawn } = useEditor();
  // Someone may be painting, and the brush comes first.
  const live = useDeferredValue(drawn);
  const [base, proposed] = [useUnpacked(revision.base), useUnpacked(revision.proposed)];
  const [unticked, setUnticked] = useState<ReadonlySet<number>>(new Set());
  const [sides, setSides] = useState<ReadonlyMap<string, Side>>(new Map());
  const isOpen = revision.status === "open";

  const parts = useMemo(
    () => revision.parts.map((part) => ({ ...part, units: part.units.map((id) => findUnit(region, id)) })),
    [region, revision.parts],
  );
  const { ticked, conflicts, merged } = useMemo(() => {
    const ticked = isOpen ? parts.filter(({ id, merged }) => !merged && !unticked.has(id)) : [];
    const moves = movesOfParts(ticked);
    const conflicts = findConflicts(live, moves);
    const settled = new Map(conflicts.map((conflict) => [conflict.unit, sides.get(keyOf(conflict))]));
    const { taken } = mergeMoves(live, moves, (unit) => settled.get(unit) ?? "take");
    return { ticked, conflicts, merged: withMoves(live.assignment, taken) };
  }, [isOpen, parts, unticked, sides, live]);

  return {
    parts,
    ticked,
    conflicts,
    comparison: useComparison(isOpen ? live.assignment : base, isOpen ? merged : proposed),
    tick(chosen, on) {
      const next = new Set(unticked);
      for (const { id } of chosen) on ? next.delete(id) : next.add(id);
      setUnticked(next);
    },
    sideOf: (conflict) => sides.get(keyOf(conflict)),
    settle: (chosen, side) =>
      setSides(new Map([...sides, ...chosen.map((conflict) => [keyOf(conflict), side] as const)])),
  };
}
