import english from "@wardroom/schema/messages/en";
import spanish from "@wardroom/schema/messages/es";
import type { MessageKey, MessageValues } from "@wardroom/schema/messages/message";
import { speaker } from "@wardroom/schema/messages/say";

function wordingIn(language: string, catalogue: Record<string, string>) {
  const say = speaker(language, catalogue);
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

export const WORDINGS = { en: wordingIn("en", english), es: wordingIn("es", spanish) };
export type Wording = ReturnType<typeof wordingIn>;
