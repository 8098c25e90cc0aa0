import type { ObjectiveMix } from "@wardroom/schema/objective";
import { OBJECTIVES } from "@wardroom/schema/search-names";
import { InvalidArgumentError } from "commander";

/** Reads "1500" and "1,500" alike. NaN for anything else, such as "0,05", which is not guessed at. */
function readNumber(text: string): number {
  const plain = /^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text;
  return /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain.trim()) ? Number(plain) : Number.NaN;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    const value = readNumber(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function amount(text: string): number {
  const value = readNumber(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number of 0 or more.");
}

export function positive(text: string): number {
  const value = readNumber(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number above 0.");
}

export function fraction(text: string): number {
  const value = text.endsWith("%") ? readNumber(text.slice(0, -1)) / 100 : readNumber(text);
  if (value <= 1) return value;
  throw new InvalidArgumentError("Give a fraction from 0 to 1, such as 0.05, or a percentage, such as 5%.");
}

/** "schwartzberg", or weights such as "schwartzberg=1,splits=0.5". */
export function objectiveMix(text: string): ObjectiveMix {
  const terms = text.split(",").map((term) => {
    const [name, weight = "1"] = term.trim().toLowerCase().split("=");
    const objective = OBJECTIVES.find((known) => known === name);
    if (!objective) throw new InvalidArgumentError(`Choose from ${OBJECTIVES.join(", ")}.`);
    return [objective, positive(weight)];
  });
  return Object.fromEntries(terms);
}

/** Splits "NAME=VALUE" at the last sign, since a name may hold one. */
export function pair(text: string, example: string): [name: string, value: string] {
  const at = text.lastIndexOf("=");
  if (at < 1) throw new InvalidArgumentError(`Write it like ${example}.`);
  return [text.slice(0, at), text.slice(at + 1)];
}

/** For a flag that may be given several times. */
export function repeated<Value>(read: (text: string) => Value) {
  return (text: string, earlier: Value[] = []): Value[] => [...earlier, read(text)];
}

export const names = (text: string): string[] => text.split(",").map((name) => name.trim());
