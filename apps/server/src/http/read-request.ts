import { once } from "node:events";
import type { HttpBindings } from "@hono/node-server";
import { isStaff } from "@wardroom/schema/roles";
import type { Route } from "@wardroom/schema/routes/route";
import type { Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { z } from "zod";
import type { Person } from "../people/person.ts";
import { languageOf } from "./language.ts";
import { Refusal } from "./refusal.ts";

/** A plan file of the largest region fits in `json`; a state's census blocks fit in `staffUpload`. */
export const BODY_MEGABYTES = { nameless: 1, json: 16, upload: 64, staffUpload: 512 };
const DISCARD_MS = 3_000;
const MOST_FAULTS_TOLD = 5;
const FAULT_WORDS = new Map(Object.entries(z.locales));

function megabytesFor(route: Route, person: Person | null): number {
  if (!person) return BODY_MEGABYTES.nameless;
  if (!route.upload) return BODY_MEGABYTES.json;
  return isStaff(person) ? BODY_MEGABYTES.staffUpload : BODY_MEGABYTES.upload;
}

function parse(shape: z.ZodType, input: unknown, context: Context): unknown {
  const parsed = shape.safeParse(input, { error: FAULT_WORDS.get(languageOf(context))?.().localeError });
  if (parsed.success) return parsed.data;
  const errors = parsed.error.issues
    .slice(0, MOST_FAULTS_TOLD)
    .map(({ path, message }) => ({ field: path.join(".").slice(0, 200), detail: message.slice(0, 500) }));
  const problems = errors.map(({ field, detail }) => (field ? `${field}: ${detail}` : detail)).join("; ");
  throw new Refusal(400, "http.invalid", { problems }, { errors });
}

/** Whatever the stated type, since `curl -d` calls JSON a form. No body at all counts as an empty object. */
async function readJson(context: Context): Promise<unknown> {
  try {
    const text = await context.req.text();
    return text.trim() === "" ? {} : JSON.parse(text);
  } catch {
    throw new Refusal(400, "http.notJson");
  }
}

/** `bodyLimit` copies a request of unknown length, which it cannot do with the Node adapter's own kind. */
function standardRequest({ url, method, headers, body, signal }: Request): Request {
  return new Request(url, { method, headers, body, signal, duplex: "half" } as RequestInit);
}

/** The query and body of a request that may be made, checked against its route. */
export async function readRequest(context: Context, route: Route, person: Person | null) {
  const query = route.query && parse(route.query, context.req.query(), context);
  if (route.body || route.upload) {
    const megabytes = megabytesFor(route, person);
    const onError = () => {
      throw new Refusal(413, "http.tooLarge", { megabytes });
    };
    if (!context.req.header("content-length")) context.req.raw = standardRequest(context.req.raw);
    await bodyLimit({ maxSize: megabytes * 2 ** 20, onError })(context, async () => {});
  }
  return { query, body: route.body && parse(route.body, await readJson(context), context) };
}

/**
 * Lets the rest of a refused request arrive. A sender that is cut off in the middle of its body sees a network fault
 * and not the refusal, or loses its next request on the same connection.
 */
export async function discardBody(context: Context<{ Bindings: HttpBindings }>): Promise<void> {
  const { incoming } = context.env;
  incoming.removeAllListeners("data").resume();
  if (incoming.complete) return;
  const patience = { signal: AbortSignal.timeout(DISCARD_MS) };
  await once(incoming, "end", patience).catch(() => context.header("connection", "close"));
}
