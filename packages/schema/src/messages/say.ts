import { IntlMessageFormat } from "intl-messageformat";
import english from "./en.json" with { type: "json" };
import type { Message, MessageValue } from "./message.ts";

export type Catalogue = Partial<Record<string, string>>;
export type Say = (message: Message) => string;

/** Puts messages into one language. Entries use ICU syntax; a list value reads "a, b and c". */
export function speaker(locale: string, catalogue: Catalogue): Say {
  const formats = new Map<string, IntlMessageFormat>();
  const lists = new Intl.ListFormat(locale);

  function plain(value: MessageValue): string | number {
    if (typeof value !== "object") return value;
    return "key" in value ? say(value) : lists.format(value.map((item) => String(plain(item))));
  }

  function say({ key, values = {} }: Message): string {
    let format = formats.get(key);
    if (!format) {
      // A stored message may outlive its entry; its key is better than a crash.
      format = new IntlMessageFormat(catalogue[key] ?? english[key] ?? key, locale, undefined, { ignoreTag: true });
      formats.set(key, format);
    }
    return String(format.format(Object.fromEntries(Object.entries(values).map(([name, v]) => [name, plain(v)]))));
  }

  return say;
}

export const sayInEnglish = speaker("en", english);
