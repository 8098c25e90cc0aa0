import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { type Message, message } from "@wardroom/schema/messages/message";
import { TriangleAlert } from "lucide-react";
import { useT } from "../language/language.ts";

export const isWithin = ({ low, high }: RuleBook, population: number): boolean =>
  population >= low && population <= high;

/** Such as "4,210 over". How far that is beyond the tolerance is said by the plan's problems. */
export function distanceInWords({ ideal }: RuleBook, population: number): Message {
  const people = Math.round(Math.abs(population - ideal));
  if (people === 0) return message("district.onTarget");
  return message(population > ideal ? "district.over" : "district.under", { people });
}

/** The distance from target, flagged where the rules do not allow it. */
export function Distance({ book, population }: { book: RuleBook; population: number }) {
  const t = useT();
  const words = t(distanceInWords(book, population));
  if (isWithin(book, population)) return <span>{words}</span>;
  return (
    <span className="is-bad">
      <TriangleAlert role="img" aria-label={t("district.outside")} size="0.9em" /> {words}
    </span>
  );
}
