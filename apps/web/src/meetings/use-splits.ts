import { scorePlan } from "@wardroom/engine/measures/scorer";
import type { Assignment } from "@wardroom/engine/region/region";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { unpackAssignment } from "@wardroom/schema/plan/assignment";
import type { MeetingTable } from "@wardroom/schema/routes/meeting";
import type { Score } from "@wardroom/schema/score";
import { useMemo } from "react";
import { useApi } from "../api/query.ts";
import { withinRules } from "./within-rules.ts";

/** Each table is a room of its own, so they are looked in on rather than all kept open. */
const REFRESH_MS = 3000;

export interface ScoredTable extends Omit<MeetingTable, "assignment"> {
  assignment: Assignment;
  score: Score;
}

const byName = new Intl.Collator(undefined, { numeric: true });

/** The tables of each split of the room, the latest split first, scored by the room's rules. */
export function useSplits(planId: string, book: RuleBook) {
  const { data, error } = useApi(
    "GET /api/plans/{id}/tables",
    { params: { id: planId } },
    { refetchInterval: REFRESH_MS },
  );
  // A table that has not changed keeps its identity between answers, and so its score and its picture.
  const score = useMemo(() => {
    const scored = new WeakMap<MeetingTable, ScoredTable>();
    return (table: MeetingTable): ScoredTable => {
      const known = scored.get(table);
      if (known) return known;
      const assignment = withinRules(book, unpackAssignment(table.assignment));
      scored.set(table, { ...table, assignment, score: scorePlan(book, assignment) });
      return score(table);
    };
  }, [book]);
  const splits = useMemo(
    () =>
      data &&
      [...new Set(data.map(({ splitAt }) => splitAt))].map((splitAt) =>
        data
          .filter((table) => table.splitAt === splitAt)
          .sort((a, b) => byName.compare(a.name, b.name))
          .map(score),
      ),
    [data, score],
  );
  return { splits, error };
}

/** The district of each unit on which all the tables agree, and 0 where they differ. */
export function agreementOf([first, ...others]: ScoredTable[]): Assignment {
  return first.assignment.map((district, unit) =>
    others.every(({ assignment }) => assignment[unit] === district) ? district : 0,
  );
}
