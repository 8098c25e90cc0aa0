import { type Message, type MessageKey, type MessageValues, message } from "./message.ts";
import { sayInEnglish } from "./say.ts";

/** A fault in what a person gave us. It is shown as one message: exit status 2, or HTTP 400. */
export class InputError extends Error {
  override name = "InputError";
  readonly reason: Message;

  constructor(key: MessageKey, values?: MessageValues) {
    super(sayInEnglish({ key, values }));
    this.reason = message(key, values);
  }
}
