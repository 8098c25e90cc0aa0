import { STATUS_CODES } from "node:http";
import { InputError } from "@wardroom/schema/messages/input-error";
import type { Context } from "hono";
import { nanoid } from "nanoid";
import type { Logger } from "pino";
import { isOutage, isUnstorableText } from "../db/errors.ts";
import { languageOf, speakerOf } from "./language.ts";
import { Refusal } from "./refusal.ts";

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
  const detail = speakerOf(language)(reason);
  const details = { type: "about:blank", title: STATUS_CODES[status], status, detail, reason, ...extra };
  return context.body(JSON.stringify(details), status, {
    "content-type": "application/problem+json",
    "content-language": language,
    ...(status === 401 && { "www-authenticate": "Bearer" }),
    ...(typeof extra.retryAfter === "number" && { "retry-after": String(extra.retryAfter) }),
  });
}
