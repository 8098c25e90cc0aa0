import { Scorer } from "@wardroom/engine/measures/scorer";
import type { Assignment } from "@wardroom/engine/region/region";
import { type Move, movesBetween } from "@wardroom/engine/revise/moves";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { Score } from "@wardroom/schema/score";
import { useMemo } from "react";
import { useEditorFrame } from "../editor/editor-context.ts";

/** Two plans of the open plan's region, both scored under its rules. */
export interface Comparison {
  before: Assignment;
  after: Assignment;
  moves: Move[];
  scoreBefore: Score;
  scoreAfter: Score;
}

export function useComparison(before: Assignment, after: Assignment): Comparison {
  const [scoreBefore, scoreAfter] = [useScore(before), useScore(after)];
  return useMemo(
    () => ({ before, after, moves: movesBetween(before, after), scoreBefore, scoreAfter }),
    [before, after, scoreBefore, scoreAfter],
  );
}

/** Measures again only the districts that differ from the last plan given. */
function useScore(assignment: Assignment): Score {
  const { book } = useEditorFrame();
  const scorer = useMemo(() => new Scorer(book), [book]);
  return useMemo(() => {
    scorer.moveTo(assignment);
    return scorer.score();
  }, [scorer, assignment]);
}

export const useUnpacked = (packed: string): Assignment => useMemo(() => unpackAssignment(packed), [packed]);
