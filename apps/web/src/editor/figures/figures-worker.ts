import { Scorer } from "@wardroom/engine/measures/scorer";
import type { Assignment } from "@wardroom/engine/region/region";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { borderHints } from "@wardroom/engine/suggest/border-hints";

let book: RuleBook;
let scorer: Scorer;

const tasks = {
  score(assignment: Assignment) {
    scorer.moveTo(assignment);
    return scorer.score();
  },
  hints({ assignment, district, locked, closed }: HintQuestion) {
    return borderHints(book, assignment, district, {
      locked: [...locked.keys()].filter((unit) => locked[unit]),
      closed,
    });
  },
};

interface HintQuestion {
  assignment: Assignment;
  district: number;
  locked: Uint8Array;
  closed: ReadonlySet<number>;
}

export type Tasks = typeof tasks;

/** The first message is the rule book; each later one is a question, and has one answer. */
addEventListener("message", ({ data }) => {
  if (book) return postMessage(tasks[data.task as keyof Tasks](data.question));
  book = data;
  scorer = new Scorer(book);
});
