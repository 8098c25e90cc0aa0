import type { MessageKey, MessageValues } from "@wardroom/schema/messages/message";
import { firstSpoken, speakerOf } from "../../http/language.ts";

export function wordingIn(wanted: string) {
  const language = firstSpoken([wanted]);
  const say = speakerOf(language);
  const times = new Intl.DateTimeFormat(language, {
    ...{ year: "numeric", month: "short", day: "numeric" },
    ...{ hour: "numeric", minute: "2-digit", timeZoneName: "short" },
  });
  return {
    language,
    say,
    t: (key: MessageKey, values?: MessageValues) => say({ key, values }),
    number: new Intl.NumberFormat(language, { maximumFractionDigits: 0 }).format,
    /** On the server's clock, with its zone. */
    time: (moment: string | Date) => times.format(new Date(moment)),
  };
}

export type Wording = ReturnType<typeof wordingIn>;
