import { InputError } from "@wardroom/schema/messages/input-error";

/** A problem beyond exact search. The default methods catch it and turn to another. */
export class TooBig extends InputError {}

export function unlessTooBig<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooBig) return null;
    throw error;
  }
}
