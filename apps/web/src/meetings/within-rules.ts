import type { Assignment } from "@wardroom/engine/region/region";
import type { RuleBook } from "@wardroom/engine/rules/rule-book";

/** The room's rules may since have dropped a district that a table or an old version still uses. */
export const withinRules = (book: RuleBook, assignment: Assignment): Assignment =>
  assignment.map((district) => (district > book.districts ? 0 : district));
