import { STATUS_CODES } from "node:http";
import spanish from "@wardroom/schema/messages/es";
import { InputError } from "@wardroom/schema/messages/input-error";
import { sayInEnglish, speaker } from "@wardroom/schema/messages/say";
import type { Context } from "hono";
import { accepts } from "hono/accepts";
import { nanoid } from "nanoid";
import type { Logger } from "pino";
import { isOutage, isUnstorableText } from "../db/errors.ts";
import { Refusal } from "./refusal.ts";

const SPEAKERS = { en: sayInEnglish, es: speaker("es", spanish) };
type Language = keyof typeof SPEAKERS;

export function languageOf(context: Context): Language {
  return accepts(context, {
    header: "Accept-Language",
    supports: Object.keys(SPEAKERS),
    default: "en",
    match: (wanted, { supports }) =>
      wanted
        .toSorted((a, b) => b.q - a.q)
        .map(({ type }) => type.split("-")[0].toLowerCase())
        .find((language) => supports.includes(language)) ?? "en",
  }) as Language;
}

/** What to tell the caller. A fault of ours is logged under a reference, and its details stay there. */
export function refusalFor(err: unknown, log: Logger): Refusal {
  if (err instanceof Refusal) return err;
  if (err instanceof InputError) return new Refusal(400, err.reason.key, err.reason.values);
  if (isUnstorableText(err)) return new Refusal(400, "http.badText");
  if (isOutage(err)) {
    log.warn({ err }, "a request could not reach the database");
    return new Refusal(503, "http.storageDown", undefined, { retryAfter: 2 });
  }
  const reference = nanoid(8);
  log.error({ err, reference }, "a request failed");
  return new Refusal(500, "http.failed", { reference });
}

/** RFC 9457 problem details. `reason` is the same message before it was put in any language. */
export function problem(context: Context, { status, reason, extra }: Refusal): Response {
  const language = languageOf(context);
  const detail = SPEAKERS[language](reason);
  const details = { type: "about:blank", title: STATUS_CODES[status], status, detail, reason, ...extra };
  return context.body(JSON.stringify(details), status, {
    "content-type": "application/problem+json",
    "content-language": language,
    ...(status === 401 && { "www-authenticate": "Bearer" }),
    ...(typeof extra.retryAfter === "number" && { "retry-after": String(extra.retryAfter) }),
  });
}
