import { type Message, type MessageKey, type MessageValues, message } from "@wardroom/schema/messages/message";
import { sayInEnglish } from "@wardroom/schema/messages/say";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** A request that is turned down. It is answered as problem details, with `extra` as further members. */
export class Refusal extends Error {
  override name = "Refusal";
  readonly reason: Message;

  constructor(
    readonly status: ContentfulStatusCode,
    key: MessageKey,
    values?: MessageValues,
    readonly extra: Record<string, unknown> = {},
  ) {
    super(sayInEnglish({ key, values }));
    this.reason = message(key, values);
  }
}
