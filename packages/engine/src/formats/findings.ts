import type { Finding } from "@wardroom/schema/finding";
import { type Message, type MessageKey, type MessageValues, message } from "@wardroom/schema/messages/message";
import type { LonLat } from "@wardroom/schema/text";
import { shorten } from "./text.ts";

const MOST_SHOWN = 500;

/** The first few, quoted, and then how many more there are. */
export function examples(names: readonly string[], most = 5): (string | Message)[] {
  const shown = names.slice(0, most).map((name) => `"${shorten(name)}"`);
  return names.length > most ? [...shown, message("file.more", { count: names.length - most })] : shown;
}

interface Where {
  /** Given these, the message also gets `count` and `ids`. */
  units?: readonly number[];
  points?: readonly LonLat[];
}

/** Gathers what a reader mended, assumed or left out. */
export class Findings {
  readonly list: Finding[] = [];
  /** The units' ids, once they are known. */
  ids: readonly string[];

  constructor(ids: readonly string[] = []) {
    this.ids = ids;
  }

  note(key: MessageKey, values?: MessageValues, where?: Where): void {
    this.add("note", key, values, where);
  }

  warn(key: MessageKey, values?: MessageValues, where?: Where): void {
    this.add("warning", key, values, where);
  }

  /** A finding about no units, or no points, is no finding. */
  private add(severity: Finding["severity"], key: MessageKey, values?: MessageValues, { units, points }: Where = {}) {
    if ((units ?? points)?.length === 0) return;
    const named = units && { count: units.length, ids: examples(units.map((unit) => this.ids[unit])) };
    this.list.push({
      severity,
      message: message(key, { ...named, ...values }),
      units: units?.slice(0, MOST_SHOWN) ?? [],
      ...(points && { points: points.slice(0, MOST_SHOWN) }),
    });
  }
}
