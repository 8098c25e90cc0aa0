import type english from "./en.json";

export type MessageKey = keyof typeof english;
export type MessageValue = string | number | Message | readonly (string | number | Message)[];
export type MessageValues = Record<string, MessageValue>;

/** Words that are not yet in any language, so that the engine, the database and the wire can all carry them. */
export interface Message {
  key: MessageKey;
  values?: MessageValues;
}

export function message(key: MessageKey, values?: MessageValues): Message {
  return values ? { key, values } : { key };
}
