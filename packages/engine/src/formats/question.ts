import { InputError } from "@wardroom/schema/messages/input-error";
import type { MessageKey, MessageValues } from "@wardroom/schema/messages/message";
import type { Question } from "@wardroom/schema/region-file";

/** A file can be read in several ways. The message names the flag that settles it, and a page offers the options. */
export class OpenQuestion extends InputError {
  readonly question: Question;

  constructor(key: MessageKey, values: MessageValues, question: Question) {
    super(key, values);
    this.question = question;
  }
}
