import type { RuleBook } from "@wardroom/engine/rules/rule-book";
import { type Message, message } from "@wardroom/schema/messages/message";

export const isWithin = ({ low, high }: RuleBook, population: number): boolean =>
  population >= low && population <= high;

/** "4,210 too many" outside the tolerance, and the milder "310 over" inside it. */
export function distanceInWords(book: RuleBook, population: number): Message {
  const people = Math.round(Math.abs(population - book.ideal));
  const over = population > book.ideal;
  if (people === 0) return message("district.onTarget");
  if (isWithin(book, population)) return message(over ? "district.over" : "district.under", { people });
  return message(over ? "district.tooMany" : "district.tooFew", { people });
}
