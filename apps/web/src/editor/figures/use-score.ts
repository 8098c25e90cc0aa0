import { Scorer } from "@wardroom/engine/measures/scorer";
import type { Assignment } from "@wardroom/engine/region/region";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import type { Score } from "@wardroom/schema/score";
import { useMemo } from "react";
import { useBackground } from "./use-background.ts";

/** Past this, measuring a district again would hold up the brush, so the figures follow a moment behind it. */
const MOST_UNITS_SCORED_AT_ONCE = 8000;

export function useScore(book: RuleBook, assignment: Assignment): Score {
  const isLarge = assignment.length > MOST_UNITS_SCORED_AT_ONCE;
  const { latest, failed } = useBackground(book, "score", isLarge ? assignment : null);
  const atOnce = !isLarge || failed;
  const scoreHere = useMemo(() => {
    const scorer = new Scorer(book);
    let first: Score | undefined;
    return (plan: Assignment) => {
      if (first && !atOnce) return first;
      scorer.moveTo(plan);
      first = scorer.score();
      return first;
    };
  }, [book, atOnce]);
  const here = useMemo(() => scoreHere(assignment), [scoreHere, assignment]);
  return atOnce || !latest ? here : latest.answer;
}
